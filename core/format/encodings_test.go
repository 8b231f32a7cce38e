package format_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"golang.org/x/text/encoding/htmlindex"

	"github.com/gsas-playground/gsas/core/format"
	"github.com/gsas-playground/gsas/core/format/reading"
)

func encoded(t *testing.T, text, label string) []byte {
	t.Helper()
	encoding, _ := htmlindex.Get(label)
	data, err := encoding.NewEncoder().Bytes([]byte(text))
	if err != nil {
		t.Fatalf("%q in %s: %v", text, label, err)
	}
	return data
}

// Under WebAssembly the decoder is the host's, so this also checks that the two agree.
func TestOtherScriptsAreRefusedUntilTheirEncodingIsNamed(t *testing.T) {
	for label, letters := range map[string]string{
		"shift_jis": "弾投打撃中段下前後退待遠近表裏強弱左右火水草地雷闘竜毒鋼虫岩霊悪超飛氷あいかけてのげアカキグソチパー",
		"gbk":       "石头剪刀布攻防守进退左右上下中队组级类型甲乙丙火水草电龙毒钢虫岩鬼恶飞冰",
		"big5":      "石頭剪刀布攻防守進退左右上下中隊組級類型甲乙丙火水草電龍毒鋼蟲岩鬼惡飛冰",
		"euc-kr":    "가위바보공격방어왼쪽오른불물풀전기용독강철벌레",
		"euc-jp":    "弾投打撃中段下前後退待あいかけてのげアカキグ",
	} {
		runes, random := []rune(letters), rand.New(rand.NewPCG(1, 2))
		for range 200 {
			names, affix := make([]any, 4), []string{"%s", "%s", "A%s", "%s1"}[random.IntN(4)]
			for k, at := range random.Perm(len(runes) - 2)[:len(names)] {
				names[k] = fmt.Sprintf(affix, string(runes[at:at+1+random.IntN(3)]))
			}
			text := fmt.Sprintf(",%s,%s\n%s,1,2\n%s,3,4\n", names[0], names[1], names[2], names[3])
			data := encoded(t, text, label)
			if in, err := format.Read(data); err == nil && len(in.Warnings) > 0 { // some bytes are UTF-8 too
				t.Errorf("%q in %s was read as %s", names, label, summary(in))
			}
			if in, err := format.ReadWith(data, reading.Options{Encoding: label}); err != nil || summary(in) != summary(mustRead(t, text)) {
				t.Fatalf("%q in %s gives %v", names, label, err)
			}
		}
	}
}

func TestWesternNamesNeedNoEncoding(t *testing.T) {
	for name := range strings.SplitSeq("Côté|à gauche|Ação|AÇÃO|créée|Größe|Füße|Übermaß|päivää|Öölokki|Þór|Guðrún|Señor|Iñárritu|¿Qué?|Škoda|cœur|Œuf|"+
		"Bob’s|l’été|“Rush”|„Angriff“|«Été»|A–B|Rock — fast|20°C|m²|Brand™|£5 bet|Ångström|Søren|naïve|déçà|É|Nº 1|µ-rush|2×2", "|") {
		in, err := format.Read(encoded(t, ",a\n"+name+",1\n", "windows-1252"))
		if err != nil || in.Spec.Players[0].Actions[0] != name {
			t.Errorf("%q gives %v", name, err)
		}
	}
}

func TestAWrongEncodingIsRefused(t *testing.T) {
	for encoding, cause := range map[string]string{"utf-8": "line 2: the text is not in the encoding", "klingon": `"klingon" is not known`} {
		_, err := format.ReadWith([]byte(",a\n\x93\x8a\x82\xb0,1"), reading.Options{Encoding: encoding})
		wantRefusal(t, err, cause)
	}
}

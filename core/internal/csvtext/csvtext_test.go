package csvtext

import "testing"

func TestProtectAndRestore(t *testing.T) {
	for name, want := range map[string]string{
		"": "", "Rock": "Rock", "a=b": "a=b", "'tis": "'tis", "'": "'",
		"=1+1": "'=1+1", "+x": "'+x", "-1": "'-1", "@SUM(A1)": "'@SUM(A1)", "\t=1": "'\t=1",
		" =1": "' =1", "'=1": "''=1", " '=1": "' '=1", "＝1": "'＝1",
	} {
		if got := Protect(name); got != want {
			t.Errorf("Protect(%q) = %q, want %q", name, got, want)
		}
		if got := Restore(want); got != name {
			t.Errorf("Restore(%q) = %q, want %q", want, got, name)
		}
	}
}

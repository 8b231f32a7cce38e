package logs

import (
	"cmp"
	"math"
	"math/bits"
	"slices"

	"github.com/gsas-playground/gsas/core/internal/argsort"
)

// alarmRate is how often unrelated logs may be called related.
const alarmRate = 0.001

// Bounds on the work of a test.
const mostDays, mostTraits, mostSets, mostLeads, longestLag = 20_000, 256, 8, 32, 400

// fewValues keeps a column such as the month from explaining spells that it only happens to hold.
const fewValues = 8

// Relation reports whether the players' sets depend on each other, and returns the columns that could
// group the days, the most telling first. explains says whether both logs go with the first.
func (p *Pair) Relation() (related bool, columns []string, explains bool) {
	groupings := p.groupings()
	var days []int
	for k, day := range p.days {
		if p.played(day) && len(days) < mostDays {
			days = append(days, k)
		}
	}
	scores := map[string]float64{}
	lead, related := p.test(days, groupings, alarmRate)
	for _, g := range groupings {
		if columns = append(columns, g.column); related {
			scores[g.column] = min(g.evidence(lead[0], days), g.evidence(lead[1], days))
		}
	}
	argsort.Stable(columns, func(a, b string) int { return cmp.Compare(scores[b], scores[a]) })
	return related, columns, len(columns) > 0 && scores[columns[0]] > 0
}

// RelatedWithin reports whether the sets depend on each other among the days of some value of a
// column, which must be one that Situations takes.
func (p *Pair) RelatedWithin(column string) bool {
	g, _ := p.groupBy(column)
	days := make([][]int, len(g.names))
	for k, group := range g.groups {
		if group != unknown && p.played(p.days[k]) && k < mostDays {
			days[group] = append(days[group], k)
		}
	}
	return slices.ContainsFunc(days, func(some []int) bool {
		_, related := p.test(some, nil, alarmRate/float64(len(days)))
		return related
	})
}

// test is Fisher's exact test on each trait of one log against each of the other, with Bonferroni's correction.
// Days are not independent where availability comes in spells, so they are counted as fewer.
func (p *Pair) test(days []int, groupings []grouping, level float64) (lead [2]trait, related bool) {
	if len(days) == 0 {
		return lead, false
	}
	type candidate struct {
		traits [2]trait
		table  table
	}
	var leads []candidate
	first, second := p.traits(0, days), p.traits(1, days)
	level /= 2 * float64(len(first)*len(second))
	for _, f := range first {
		for _, g := range second {
			if t := tableOf(f, g, len(days)); t.chiSquare() > -math.Log(level)/4 { // far below what can pass
				leads = append(leads, candidate{[2]trait{f, g}, t})
			}
		}
	}
	argsort.Stable(leads, func(a, b candidate) int { return cmp.Compare(b.table.chiSquare(), a.table.chiSquare()) })
	for _, c := range leads[:min(len(leads), mostLeads)] {
		if c.table.tail(1) < level && c.table.tail(inflation(c.traits, days, groupings)) < level {
			return c.traits, true
		}
	}
	return lead, false
}

// A trait is something that holds on some of the days under test, with a bit for each.
type trait struct {
	days  []uint64
	count int
}

func (t trait) on(day int) float64 { return float64(t.days[day/64] >> (day % 64) & 1) }

// traits returns the distinct ones that vary most among: the set being large, its being each of the commonest, and its having each action.
func (p *Pair) traits(side int, days []int) (traits []trait) {
	log, dealt := p.logs[side], make([]int32, len(days))
	counts, sizes, meanSize := map[int32]int{}, map[int32]int{}, 0.0
	var common []int32
	for k, day := range days {
		set := p.set(side, p.days[day])
		if dealt[k], counts[set] = set, counts[set]+1; counts[set] == 1 {
			common = append(common, set)
			for _, b := range []byte(log.sets[set]) {
				sizes[set] += bits.OnesCount8(b)
			}
		}
		meanSize += float64(sizes[set]) / float64(len(days))
	}
	add := func(holds func(set int32) bool) {
		t, first := trait{days: make([]uint64, (len(days)+63)/64)}, holds(dealt[0])
		for k, set := range dealt {
			if holds(set) != first { // so that a trait and its opposite are one
				t.days[k/64], t.count = t.days[k/64]|1<<(k%64), t.count+1
			}
		}
		if t.count > 0 &&
			!slices.ContainsFunc(traits, func(known trait) bool { return known.count == t.count && slices.Equal(known.days, t.days) }) {
			traits = append(traits, t)
		}
	}
	add(func(set int32) bool { return float64(sizes[set]) > meanSize })
	argsort.Stable(common, func(a, b int32) int { return counts[b] - counts[a] })
	for _, often := range common[:min(len(common), mostSets)] {
		add(func(set int32) bool { return set == often })
	}
	for a := range 8 * len(log.sets[0]) {
		add(func(set int32) bool { return has(log.sets[set], a) })
	}
	argsort.Stable(traits, func(a, b trait) int { return min(b.count, len(days)-b.count) - min(a.count, len(days)-a.count) })
	return traits[:min(len(traits), mostTraits)]
}

// A table counts the days with both traits, the first alone, the second alone and neither. One
// trait is negated if need be, so that they go together.
type table [4]float64

func tableOf(f, g trait, days int) table {
	both := 0
	for k, word := range f.days {
		both += bits.OnesCount64(word & g.days[k])
	}
	a, b, c, d := float64(both), float64(f.count-both), float64(g.count-both), float64(days-f.count-g.count+both)
	if a*d < b*c {
		return table{b, a, d, c}
	}
	return table{a, b, c, d}
}

func (t table) chiSquare() float64 {
	a, b, c, d := t[0], t[1], t[2], t[3]
	return (a + b + c + d) * (a*d - b*c) * (a*d - b*c) / ((a + b) * (c + d) * (a + c) * (b + d))
}

// tail is the hypergeometric chance of so many days with both or more, once every count is divided by the inflation.
func (t table) tail(inflation float64) (sum float64) {
	a, b, c, d := t[0]/inflation, t[1]/inflation, t[2]/inflation, t[3]/inflation
	logFactorials := func(counts ...float64) (sum float64) {
		for _, n := range counts {
			value, _ := math.Lgamma(n + 1)
			sum += value
		}
		return sum
	}
	term := math.Exp(logFactorials(a+b, c+d, a+c, b+d) - logFactorials(a, b, c, d, a+b+c+d))
	for ; b > -1 && c > -1 && term > 0; a, b, c, d = a+1, b-1, c-1, d+1 {
		sum, term = sum+term, term*b*c/((a+1)*(d+1))
	}
	return sum
}

// inflation is Bartlett's factor on the variance of a correlation between two series, 1 + 2·Σ ρ₁(k)·ρ₂(k).
// Spells of both traits that a column of both logs explains, such as a stormy season, do not count.
func inflation(traits [2]trait, days []int, groupings []grouping) float64 {
	bartlett := func(x, y []float64) (factor float64) {
		for lag := 0; lag < min(len(x)/4, longestLag); lag++ {
			product := autocorrelation(x, lag) * autocorrelation(y, lag)
			if !(product > 0) {
				break
			}
			factor += 2 * product
		}
		return max(1, factor-1)
	}
	x, y := grouping{}.residuals(traits[0], days), grouping{}.residuals(traits[1], days)
	least := bartlett(x, y)
	for _, g := range groupings {
		if g.confirmed > 0 && len(g.names) <= fewValues {
			least = min(least, max(bartlett(g.residuals(traits[0], days), y), bartlett(x, g.residuals(traits[1], days))))
		}
	}
	return least
}

// autocorrelation is NaN for a series of zeros.
func autocorrelation(x []float64, lag int) float64 {
	var lagged, squares float64
	for k, value := range x {
		if squares += value * value; k >= lag {
			lagged += value * x[k-lag]
		}
	}
	return lagged / squares
}

// residuals returns a trait less its mean within each group. The zero grouping has one.
func (g grouping) residuals(t trait, days []int) []float64 {
	group := func(k int) int {
		if g.groups == nil {
			return 0
		}
		return g.groups[days[k]] - unknown
	}
	sums, counts, residuals := make([]float64, len(g.names)+1), make([]float64, len(g.names)+1), make([]float64, len(days))
	for k := range days {
		sums[group(k)] += t.on(k)
		counts[group(k)]++
	}
	for k := range days {
		residuals[k] = t.on(k) - sums[group(k)]/counts[group(k)]
	}
	return residuals
}

// evidence is the gain in Schwarz's criterion from giving a trait a chance for each group. It is positive if the groups matter.
func (g grouping) evidence(t trait, days []int) float64 {
	logLikelihood := func(residuals []float64) (sum float64) {
		for _, r := range residuals {
			sum += math.Log1p(-math.Abs(r))
		}
		return sum
	}
	gain := logLikelihood(g.residuals(t, days)) - logLikelihood(grouping{}.residuals(t, days))
	return 2*gain - float64(len(g.names)-1)*math.Log(float64(len(days)))
}

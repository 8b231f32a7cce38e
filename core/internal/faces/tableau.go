package faces

import (
	"cmp"
	"math/big"

	"github.com/gsas-playground/gsas/core/internal/argsort"
)

// A tableau is linear equations in whole numbers, solved for one basic variable each:
//
//	determinant·basic[r] + Σ rows[r][c]·nonbasic[c] = the last entry of rows[r].
//
// With k columns, the variables below k start as nonbasic, and k + r is the slack of equation r.
type tableau struct {
	rows            [][]big.Int
	determinant     big.Int
	basic, nonbasic []int
	x, y, remainder big.Int // scratch space
}

// newTableau returns equations whose entries are all 0.
func newTableau(equations, columns int) *tableau {
	t := &tableau{rows: make([][]big.Int, equations), basic: make([]int, equations), nonbasic: make([]int, columns)}
	t.determinant.SetInt64(1)
	for r := range t.rows {
		t.rows[r], t.basic[r] = make([]big.Int, columns+1), columns+r
	}
	for c := range t.nonbasic {
		t.nonbasic[c] = c
	}
	return t
}

// value returns the basic variable of row r, times the determinant.
func (t *tableau) value(r int) *big.Int { return &t.rows[r][len(t.nonbasic)] }

// pivot exchanges the variables of row r and column c. Doing it again undoes it.
// Each entry stays a minor of the first matrix, so the division is exact (Bareiss, 1968).
func (t *tableau) pivot(r, c int) {
	pivotRow := t.rows[r]
	for i, row := range t.rows {
		if i == r {
			continue
		}
		for j := range row {
			if j != c {
				t.x.Sub(t.x.Mul(&row[j], &pivotRow[c]), t.y.Mul(&row[c], &pivotRow[j]))
				row[j].QuoRem(&t.x, &t.determinant, &t.remainder)
			}
		}
		row[c].Neg(&row[c])
	}
	t.x.Set(&t.determinant)
	t.determinant.Set(&pivotRow[c])
	pivotRow[c].Set(&t.x)
	t.basic[r], t.nonbasic[c] = t.nonbasic[c], t.basic[r]
}

// leavingRow returns the row whose variable first falls to 0 as that of column c rises. The polytope must be bounded.
// Ties are broken as if equation k were loosened by εᵏ, which is the lexicographic rule. The
// polytope then has no degenerate vertex, and each of its own is the limit of one or more of those.
func (t *tableau) leavingRow(c int) int {
	firstSlack := len(t.nonbasic)
	var slackColumns []int
	for j, variable := range t.nonbasic {
		if variable >= firstSlack {
			slackColumns = append(slackColumns, j)
		}
	}
	argsort.Stable(slackColumns, func(i, j int) int { return t.nonbasic[i] - t.nonbasic[j] })
	ownSlack := func(r int) int {
		if t.basic[r] < firstSlack {
			return firstSlack + len(t.basic) // after them all
		}
		return t.basic[r]
	}
	compare := func(r, s int) int {
		ratios := func(j int) int {
			return t.x.Mul(&t.rows[r][j], &t.rows[s][c]).Cmp(t.y.Mul(&t.rows[s][j], &t.rows[r][c]))
		}
		order := ratios(len(t.nonbasic))
		for _, j := range slackColumns {
			if order != 0 || t.nonbasic[j] > min(ownSlack(r), ownSlack(s)) {
				break
			}
			order = ratios(j)
		}
		return cmp.Or(order, ownSlack(s)-ownSlack(r))
	}
	best := -1
	for r := range t.basic {
		if t.rows[r][c].Sign() > 0 && (best < 0 || compare(r, best) < 0) {
			best = r
		}
	}
	return best
}

// point returns the first variables, times the determinant.
func (t *tableau) point() []*big.Int {
	point := zeros(len(t.nonbasic))
	for r, variable := range t.basic {
		if variable < len(point) {
			point[variable].Set(t.value(r))
		}
	}
	return point
}

// tighten moves to a vertex at which the given equations have no slack, by the simplex method on the
// sum of their slacks. It returns the columns along which that stays so, or false if there is no such vertex.
func (t *tableau) tighten(equations []int) (columns []int, feasible bool) {
	sum := make([]big.Int, len(t.nonbasic)+1)
	for _, r := range equations {
		for j := range sum {
			sum[j].Add(&sum[j], &t.rows[r][j])
		}
	}
	t.rows = append(t.rows, sum) // It has no basic variable, so it is pivoted but never leaves.
	for {
		steepest := 0
		for c := range t.nonbasic {
			if sum[c].Cmp(&sum[steepest]) > 0 {
				steepest = c
			}
		}
		if sum[steepest].Sign() <= 0 {
			break
		}
		t.pivot(t.leavingRow(steepest), steepest)
	}
	t.rows = t.rows[:len(t.basic)]
	for c := range t.nonbasic {
		if sum[c].Sign() == 0 {
			columns = append(columns, c)
		}
	}
	return columns, sum[len(t.nonbasic)].Sign() == 0
}

// A walk takes a tableau to every basis that pivots in some of its columns can reach, depth first.
type walk struct {
	*tableau
	columns []int
	visited map[string]bool // by the key of the basis
	path    []pivotMade
	next    int // the place in columns to try next
}

// A pivotMade is a row, and a column by its place in a walk's columns.
type pivotMade struct{ row, place int }

func newWalk(t *tableau, columns []int) *walk {
	w := &walk{tableau: t, columns: columns}
	w.visited = map[string]bool{w.key(): true}
	return w
}

// key names the basis, or the one that exchanging two variables would give.
func (w *walk) key(exchanged ...int) string {
	bits := make([]byte, (len(w.basic)+len(w.nonbasic))/8+1)
	for _, variables := range [][]int{w.basic, exchanged} {
		for _, v := range variables {
			bits[v/8] ^= 1 << (v % 8)
		}
	}
	return string(bits)
}

// advance goes on to a basis that has not been visited, and reports false if none is left.
func (w *walk) advance() bool {
	for {
		for ; w.next < len(w.columns); w.next++ {
			c := w.columns[w.next]
			r := w.leavingRow(c)
			if key := w.key(w.basic[r], w.nonbasic[c]); !w.visited[key] {
				w.pivot(r, c)
				w.visited[key], w.path, w.next = true, append(w.path, pivotMade{r, w.next}), 0
				return true
			}
		}
		if len(w.path) == 0 {
			return false
		}
		last := w.path[len(w.path)-1]
		w.pivot(last.row, w.columns[last.place])
		w.path, w.next = w.path[:len(w.path)-1], last.place+1
	}
}

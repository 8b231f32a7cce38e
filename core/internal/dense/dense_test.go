package dense

import (
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/mat"
)

func random(r *rand.Rand, rows, cols int) (*Matrix, *mat.Dense) {
	m := new(Matrix)
	m.Reset(rows, cols)
	for k := range m.Data {
		m.Data[k] = r.NormFloat64()
	}
	return m, mat.NewDense(rows, cols, m.Data)
}

func TestProductMatchesGonum(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	var got, turned Matrix
	for range 300 {
		a, gonumA := random(r, 1+r.IntN(10), 1+r.IntN(10))
		b, gonumB := random(r, a.Cols, 1+r.IntN(10))
		turned.Transpose(b)
		got.Reset(a.Rows, b.Cols)
		split := r.IntN(a.Rows + 1)
		got.MulTransposed(a, &turned, split, a.Rows)
		got.MulTransposed(a, &turned, 0, split)
		var want mat.Dense
		want.Mul(gonumA, gonumB)
		if !mat.EqualApprox(mat.NewDense(got.Rows, got.Cols, got.Data), &want, 1e-13) {
			t.Fatalf("got %v, want %v", got, want)
		}
	}
}

func TestSolveLeavesNoResidual(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	var lu LU
	for n := 2; n < 40; n++ {
		a, gonumA := random(r, n, n)
		a.Data[0] = 0 // needs a pivot
		gonumA.Set(0, 0, 0)
		b, _ := random(r, 1, n)
		lu.Reset(n)
		copy(lu.Data, a.Data)
		for lu.Eliminate(1 + r.IntN(10_000)) {
		}
		if det := mat.Det(gonumA); det*lu.Sign() <= 0 {
			t.Errorf("the determinant is %g, but its sign is given as %g", det, lu.Sign())
		}
		x := append([]float64(nil), b.Data...)
		lu.Solve(x)
		rounding := 0x1p-52 * float64(n) * math.Sqrt(Dot(x, x)) // of a backward stable solution
		for i, want := range b.Data {
			if got := Dot(a.Row(i), x); !(math.Abs(got-want) < 2*rounding) {
				t.Fatalf("size %d, row %d: got %g, want %g", n, i, got, want)
			}
		}
	}
}

func BenchmarkAgainstGonum(b *testing.B) {
	const n = 200
	a, gonumA := random(rand.New(rand.NewPCG(1, 2)), n, n)
	var (
		own     LU
		product mat.Dense
		factors mat.LU
	)
	for _, kernel := range []struct {
		name string
		run  func()
	}{
		{"product/own", func() { own.Reset(n); own.MulTransposed(a, a, 0, n) }},
		{"product/gonum", func() { product.Mul(gonumA, gonumA.T()) }},
		{"LU/own", func() { own.Reset(n); copy(own.Data, a.Data); own.Eliminate(n * n * n) }},
		{"LU/gonum", func() { factors.Factorize(gonumA) }},
	} {
		b.Run(kernel.name, func(b *testing.B) {
			for b.Loop() {
				kernel.run()
			}
		})
	}
}

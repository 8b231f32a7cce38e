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
		got.MulTransposed(a, &turned)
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
		a, _ := random(r, n, n)
		a.Data[0] = 0 // needs a pivot
		b, _ := random(r, 1, n)
		lu.Reset(n, n)
		copy(lu.Data, a.Data)
		lu.Factor()
		x := append([]float64(nil), b.Data...)
		lu.Solve(x)
		for i, want := range b.Data {
			if got := Dot(a.Row(i), x); !(math.Abs(got-want) < 1e-11) {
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
		{"product/own", func() { own.MulTransposed(a, a) }},
		{"product/gonum", func() { product.Mul(gonumA, gonumA.T()) }},
		{"LU/own", func() { own.Transpose(a); own.Factor() }},
		{"LU/gonum", func() { factors.Factorize(gonumA) }},
	} {
		b.Run(kernel.name, func(b *testing.B) {
			for b.Loop() {
				kernel.run()
			}
		})
	}
}

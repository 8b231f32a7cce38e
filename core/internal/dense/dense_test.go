package dense

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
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

func TestProductsMatchGonum(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	var got, turned Matrix
	for range 300 {
		a, gonumA := random(r, 1+r.IntN(60), 1+r.IntN(15))
		b, gonumB := random(r, a.Cols, 1+r.IntN(15))
		turned.Transpose(b)
		got.MulTransposed(a, &turned, nil)
		var want, gram mat.Dense
		want.Mul(gonumA, gonumB)
		if !mat.EqualApprox(mat.NewDense(got.Rows, got.Cols, got.Data), &want, 1e-13) {
			t.Fatalf("got %v, want %v", got, want)
		}
		byRows, byColumns := make([]float64, b.Cols), make([]float64, b.Cols)
		b.AddCombination(byRows, -1, a.Row(0))
		turned.AddProduct(byColumns, -1, a.Row(0))
		floats.Scale(-1, want.RawRowView(0))
		if !floats.EqualApprox(byRows, want.RawRowView(0), 1e-13) || !floats.EqualApprox(byColumns, byRows, 1e-13) {
			t.Fatalf("got %v and %v, want %v", byRows, byColumns, want.RawRowView(0))
		}
		got.Gram(a, nil)
		gram.Mul(gonumA, gonumA.T())
		got.Mirror()
		for i := range a.Rows {
			if !floats.EqualApprox(got.Row(i), gram.RawRowView(i), 1e-13) {
				t.Fatalf("row %d of the Gram matrix is %v, want %v", i, got.Row(i), gram.RawRowView(i))
			}
		}
	}
}

// Rows of every length and alignment lie between NaNs, which a kernel must neither read nor write.
func TestDifferenceRoundsOnce(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for n := 1; n < 40; n++ {
		m, _ := random(r, 3, n)
		got, want := make([]float64, n), floats.SubTo(make([]float64, n), m.Row(2), m.Row(0))
		if m.Difference(got, 2, 0); !slices.Equal(got, want) {
			t.Errorf("got %v, want %v", got, want)
		}
	}
}

func TestKernelsMatchTheirPlainTwins(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for n := range 70 {
		row := func() []float64 {
			values := slices.Repeat([]float64{math.NaN()}, n+12)[1+r.IntN(4):][:n]
			for k := range values {
				values[k] = r.NormFloat64()
			}
			return values
		}
		got := tile{a: [...][]float64{row(), row(), row()}, b: [...][]float64{row(), row(), row(), row()}}
		want := got
		got.multiply()
		want.multiplyPlain()
		for i := range got.sums {
			if !floats.EqualApprox(got.sums[i][:], want.sums[i][:], 1e-13) {
				t.Errorf("a tile of length %d gives %v, want %v", n, got.sums, want.sums)
			}
		}
		c, y := combination{got.b, [...]float64{1.5, -2, 0.1, 7}}, row()
		plain := slices.Clone(y)
		c.addTo(y)
		c.addToPlain(plain)
		if !floats.EqualApprox(y, plain, 1e-13) || !math.IsNaN(y[:n+1][n]) {
			t.Errorf("a combination of length %d gives %v, want %v", n, y[:n+1], plain)
		}
		AddProducts(y, 1.5, got.a[1], got.a[2])
		addProductsPlain(plain, 1.5, got.a[1], got.a[2])
		if !floats.EqualApprox(y, plain, 1e-13) || !math.IsNaN(y[:n+1][n]) {
			t.Errorf("products of length %d give %v, want %v", n, y[:n+1], plain)
		}
		// Bit for bit, unless the compiler was told to fuse the plain one.
		if x := got.a[0]; Dot(x, y) != dotPlain(x, y) && (!fuses() || math.Abs(Dot(x, y)-dotPlain(x, y)) > 1e-12) {
			t.Errorf("an inner product of length %d is %v, want %v", n, Dot(x, y), dotPlain(x, y))
		}
	}
}

var nearOne = 1 + 0x1p-30

func fuses() bool { return nearOne*nearOne-1 != 0x1p-29 }

func TestCholeskyLeavesNoResidual(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	var f Cholesky
	for n := 1; n < 80; n++ {
		a, _ := random(r, n, 2*n)
		b, _ := random(r, 1, n)
		if f.Gram(a, nil); !f.Factor(1e-6, nil) {
			t.Fatalf("size %d is refused", n)
		}
		x, half := slices.Clone(b.Data), make([]float64, a.Cols)
		f.Solve(x)
		a.AddCombination(half, 1, x)
		if a.AddProduct(b.Data, -1, half); !(floats.Norm(b.Data, 2) < 1e-12) {
			t.Errorf("size %d leaves %v", n, b.Data)
		}
		m, gonumM := random(r, 7, n)
		var want mat.Dense
		want.Mul(gonumM, mat.NewDense(n, n, f.Data))
		if f.MultiplyRows(m, nil); !mat.EqualApprox(gonumM, &want, 1e-12) {
			t.Errorf("size %d: m·L is %v, want %v", n, m.Data, want)
		}
		a, _ = random(r, n+1, n)
		if f.Gram(a, nil); f.Factor(1e-6, nil) {
			t.Errorf("a singular matrix of size %d is factored", n+1)
		}
	}
}

func TestCholeskySkipsTheZerosOutsideABand(t *testing.T) {
	const n, width = 400, 20
	r := rand.New(rand.NewPCG(1, 2))
	root, gonumRoot := random(r, n, n)
	for i := range n {
		row := root.Row(i)
		clear(row[:max(0, i-r.IntN(width))])
		clear(row[i:])
		row[i] = width
	}
	var f Cholesky
	work := 0
	count := func(more int) { work += more }
	f.Gram(root, nil)
	if !f.Factor(1e-6, count) || !floats.EqualApprox(f.Data, root.Data, 1e-12) {
		t.Fatal("the root is not found")
	}
	if full := n * n * n / 6; work > full/4 {
		t.Errorf("factoring took %d, against %d for a full matrix", work, full)
	}
	m, gonumM := random(r, n, n)
	var want mat.Dense
	want.Mul(gonumM, gonumRoot)
	work = 0
	if f.MultiplyRows(m, count); !mat.EqualApprox(gonumM, &want, 1e-12) {
		t.Error("m·L is wrong")
	}
	if full := n * n * n / 2; work > full/2 {
		t.Errorf("multiplying took %d, against %d for a full matrix", work, full)
	}
	x, product, transposed := m.Row(0), make([]float64, n), make([]float64, n)
	root.AddProduct(product, 1, x)
	root.AddCombination(transposed, 1, x)
	if !floats.EqualApprox(f.Times(x), product, 1e-12) || !floats.EqualApprox(f.TransposeTimes(x), transposed, 1e-12) {
		t.Error("L·x or Lᵀ·x is wrong")
	}
	if f.SolveTranspose(transposed); !floats.EqualApprox(transposed, x, 1e-12) {
		t.Error("Lᵀ·x is not solved for x")
	}
}

func TestTheMeterIsToldOftenAndTruly(t *testing.T) {
	const n = 300
	a, _ := random(rand.New(rand.NewPCG(1, 2)), n, n)
	var lu LU
	var cholesky Cholesky
	for _, c := range []struct {
		cubes float64
		run   func(Meter)
	}{
		{1, func(m Meter) { lu.MulTransposed(a, a, m) }},
		{1.0 / 3, func(m Meter) { lu.Factor(m) }},
		{1.0 / 2, func(m Meter) { cholesky.Gram(a, m) }},
		{1.0 / 6, func(m Meter) { cholesky.Factor(0, m) }},
	} {
		total, most := 0, 0
		c.run(func(work int) { total, most = total+work, max(most, work) })
		if share := float64(total) / (c.cubes * n * n * n); math.Abs(share-1) > 0.15 || most > 100*n {
			t.Errorf("%g of %.2f·n³ was told, and %d at once", share, c.cubes, most)
		}
	}
}

func TestSolveLeavesNoResidual(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	var lu LU
	for n := 2; n < 80; n++ {
		a, gonumA := random(r, n, n)
		a.Data[0] = 0 // needs a pivot
		gonumA.Set(0, 0, 0)
		b, _ := random(r, 1, n)
		lu.Reset(n, n)
		copy(lu.Data, a.Data)
		lu.Factor(nil)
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
	const n = 500
	a, gonumA := random(rand.New(rand.NewPCG(1, 2)), n, n)
	var (
		own     LU
		product mat.Dense
		factors mat.LU
		ownRoot Cholesky
		gram    mat.SymDense
		root    mat.Cholesky
	)
	for _, kernel := range []struct {
		name string
		run  func()
	}{
		{"product/own", func() { own.MulTransposed(a, a, nil) }},
		{"product/gonum", func() { product.Mul(gonumA, gonumA.T()) }},
		{"LU/own", func() { own.Reset(n, n); copy(own.Data, a.Data); own.Factor(nil) }},
		{"LU/gonum", func() { factors.Factorize(gonumA) }},
		{"GramCholesky/own", func() { ownRoot.Gram(a, nil); ownRoot.Factor(0, nil) }},
		{"GramCholesky/gonum", func() { gram.SymOuterK(1, gonumA); root.Factorize(&gram) }},
	} {
		b.Run(kernel.name, func(b *testing.B) {
			for b.Loop() {
				kernel.run()
			}
		})
	}
}

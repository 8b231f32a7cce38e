package game

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestBandedWeightsMatchSoftmax(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 5000 {
		logW := make([]float64, 1+r.IntN(12))
		for a := range logW {
			logW[a] = 3*r.Float64() + []float64{0, -50, -99, -102, -200, -750, -1e9, 1e308, -1e308}[r.IntN(9)]
		}
		set := r.Perm(len(logW))[:1+r.IntN(len(logW))]
		weights := newBanded(logW)
		got, total := weights.on(set, make([]float64, len(logW)))
		for i, want := range Policy(logW, set) {
			if !(math.Abs(got[i]/total-want) <= 1e-13*want+1e-40) {
				t.Fatalf("logW %v, set %v: share %d is %g, want %g", logW, set, i, got[i]/total, want)
			}
		}
	}
}

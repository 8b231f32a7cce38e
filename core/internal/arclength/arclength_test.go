package arclength

import (
	"math"
	"testing"
)

type xy [2]float64

// A plane is the one equation f(x, y) = 0.
type plane struct {
	f        func(x, y float64) float64
	gradient xy
}

func (c *plane) factor(p xy) {
	const h = 1e-7
	x, y := p[0], p[1]
	c.gradient = xy{(c.f(x+h, y) - c.f(x-h, y)) / (2 * h), (c.f(x, y+h) - c.f(x, y-h)) / (2 * h)}
}

func (c *plane) Tangent(xy) []float64 { return []float64{-c.gradient[1], c.gradient[0]} }

func (c *plane) Newton(p xy) []float64 {
	d := []float64{c.gradient[0], c.gradient[1]}
	scale(d, -c.f(p[0], p[1])/c.Dot(d, d))
	return d
}

func (*plane) Dot(u, v []float64) float64 { return u[0]*v[0] + u[1]*v[1] }

func (*plane) Move(p xy, length float64, d []float64) (xy, bool) {
	q := xy{p[0] + length*d[0], p[1] + length*d[1]}
	return q, !math.IsNaN(q[0] + q[1])
}

func (*plane) Distance(p, q xy) float64 { return math.Hypot(p[0]-q[0], p[1]-q[1]) }

func (*plane) Accuracy(xy) float64 { return 1e-4 }

// trace returns the points found until one is past x = 5, and whether the curve was lost first.
func trace(t *testing.T, start xy, f func(x, y float64) float64) (points []xy, lost bool) {
	t.Helper()
	c := &plane{f: f}
	tracer := New(c, start)
	for !tracer.Lost() && tracer.Point()[0] < 5 {
		c.factor(tracer.Predict())
		for tracer.Correct() {
		}
		if points = append(points, tracer.Point()); len(points) > 500 {
			t.Fatalf("the tracer wanders, and is at %v", tracer.Point())
		}
	}
	return points, tracer.Lost()
}

func TestACurveThatTurnsBackIsFollowed(t *testing.T) {
	f := func(x, y float64) float64 { return x - y*y*y + 3*y } // x turns back at 2, and again at −2
	points, lost := trace(t, xy{-8, -2.5}, f)
	back := 0.0
	for i, p := range points[1:] {
		if back += max(0, points[i][0]-p[0]); math.Abs(f(p[0], p[1])) > 1e-3 || p[1] < points[i][1]-1e-4 {
			t.Errorf("%v does not follow %v on the curve", p, points[i])
		}
	}
	if lost || math.Abs(back-4) > 0.1 {
		t.Errorf("x went back by %g, not 4; lost: %v", back, lost)
	}
}

func TestAForkIsCrossed(t *testing.T) {
	points, lost := trace(t, xy{-3.1, 0}, func(x, y float64) float64 { return y * (x - y*y) })
	if end := points[len(points)-1]; lost || math.Abs(end[1]) > 1e-4 {
		t.Errorf("ended at %v, not on the axis; lost: %v", end, lost)
	}
}

// Here the axis seems to go straight on, but the part beyond 0 belongs to another branch.
func TestANearForkIsNotJumped(t *testing.T) {
	points, lost := trace(t, xy{-3.1, 0}, func(x, y float64) float64 { return y*(x-y*y) + 1e-3 })
	if end := points[len(points)-1]; lost || math.Abs(end[1]-math.Sqrt(end[0])) > 1e-3 {
		t.Errorf("ended at %v, not on the upper arm; lost: %v", end, lost)
	}
}

func TestACurveThatEndsIsLost(t *testing.T) {
	points, lost := trace(t, xy{-3, 0}, func(x, y float64) float64 { return 0*math.Sqrt(1-x) - y })
	if end := points[len(points)-1]; !lost || math.Abs(end[0]-1) > 1e-3 {
		t.Errorf("ended at %v; lost: %v", end, lost)
	}
}

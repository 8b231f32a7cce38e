package exact

const (
	// patience is how many steps in a row may fail to halve the gap before a polish is given up.
	patience = 2
	// Rounding in the gains jogs θ by λ times as much, which leaves the square of
	// that in the gap. So a polish holds λ down to keep the jog below this.
	mostJog = 1e-8
)

// A polish leaves the path for the equilibrium beside it. Each step solves the
// path's linear system for θ += λ·gains, a proximal step whose fixed points are
// the equilibria themselves, where the path only comes within 1/λ.
type polish struct {
	*system
	current point
	weight  float64 // λ
	record  float64 // the gap to halve
	idle    int
}

func newPolish(p *path) *polish {
	return &polish{system: p.system, current: p.anchor, weight: min(p.reached, mostJog/p.noise), record: p.anchor.gap()}
}

// step takes one Newton step, and reports whether another is worth taking.
func (p *polish) step() (more bool) {
	x := p.current
	p.factor(x, p.weight)
	next, ok := p.moved(x, p.solve(x, p.weight, 0), 1)
	if !ok {
		return false
	}
	p.current = next
	if p.idle++; next.gap() < p.record/2 {
		p.record, p.idle = next.gap(), 0
	}
	return p.idle < patience && p.record > 0
}

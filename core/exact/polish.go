package exact

// patience is how many steps in a row may fail to halve the gap before a polish is given up.
const patience = 2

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

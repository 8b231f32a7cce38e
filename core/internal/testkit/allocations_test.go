package testkit

import "testing"

var kept []byte

func TestAllocatedBytesCountsExactly(t *testing.T) {
	for _, size := range []int{0, 16, 64, 1 << 20} {
		if got := AllocatedBytes(func() { kept = make([]byte, size) }); got != int64(size) {
			t.Errorf("%d bytes are counted as %d", len(kept), got)
		}
	}
}

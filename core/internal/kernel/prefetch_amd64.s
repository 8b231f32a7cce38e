#include "textflag.h"

// func Prefetch(values []float64)
TEXT ·Prefetch(SB), NOSPLIT, $0-24
	MOVQ values_base+0(FP), AX
	MOVQ values_len+8(FP), CX

line:
	PREFETCHT0 (AX)
	ADDQ       $64, AX
	SUBQ       $8, CX
	JG         line
	RET

#include "go_asm.h"
#include "textflag.h"

// The 32 bytes that end 8·k bytes after the middle select the first k of four numbers.
DATA mask<>+0(SB)/8, $-1
DATA mask<>+8(SB)/8, $-1
DATA mask<>+16(SB)/8, $-1
DATA mask<>+24(SB)/8, $-1
GLOBL mask<>(SB), RODATA|NOPTR, $64

// MASK sets y to select the CX mod 4 numbers that follow the last whole four, and leaves in CX the bytes before them.
#define MASK(y) \
	MOVQ    CX, AX            \
	ANDQ    $3, AX            \
	SUBQ    AX, CX            \
	SHLQ    $3, CX            \
	NEGQ    AX                \
	LEAQ    mask<>+32(SB), DX \
	VMOVUPD (DX)(AX*8), y

// COLUMN adds the products of Y15 with Y12 to Y14.
#define COLUMN(s0, s1, s2) \
	VFMADD231PD Y15, Y12, s0 \
	VFMADD231PD Y15, Y13, s1 \
	VFMADD231PD Y15, Y14, s2

// FIRST is COLUMN for the masked numbers at the end of a row, with which the sums start.
#define FIRST(row, s0, s1, s2) \
	VMASKMOVPD (row)(CX*1), Y11, Y15 \
	VMULPD     Y15, Y12, s0          \
	VMULPD     Y15, Y13, s1          \
	VMULPD     Y15, Y14, s2

// TOTALS stores the sum of each of four vectors.
#define TOTALS(s0, s1, s2, s3, offset) \
	VHADDPD    s1, s0, s0        \
	VHADDPD    s3, s2, s2        \
	VPERM2F128 $0x21, s2, s0, s1 \
	VBLENDPD   $0x0c, s2, s0, s0 \
	VADDPD     s1, s0, s0        \
	VMOVUPD    s0, (tile_sums+offset)(DI)

// func multiplyAVX(t *tile)
TEXT ·multiplyAVX(SB), NOSPLIT, $0-8
	MOVQ t+0(FP), DI
	MOVQ (tile_a+8)(DI), CX
	MOVQ (tile_a+0)(DI), SI
	MOVQ (tile_a+24)(DI), BX
	MOVQ (tile_a+48)(DI), R8
	MOVQ (tile_b+0)(DI), R9
	MOVQ (tile_b+24)(DI), R10
	MOVQ (tile_b+48)(DI), R11
	MOVQ (tile_b+72)(DI), R12
	MASK(Y11)
	VMASKMOVPD (SI)(CX*1), Y11, Y12
	VMASKMOVPD (BX)(CX*1), Y11, Y13
	VMASKMOVPD (R8)(CX*1), Y11, Y14
	FIRST(R9, Y0, Y4, Y8)
	FIRST(R10, Y1, Y5, Y9)
	FIRST(R11, Y2, Y6, Y10)
	FIRST(R12, Y3, Y7, Y11)
	XORQ AX, AX
	JMP  test

	PCALIGN $32

four:
	VMOVUPD (SI)(AX*1), Y12
	VMOVUPD (BX)(AX*1), Y13
	VMOVUPD (R8)(AX*1), Y14
	VMOVUPD (R9)(AX*1), Y15
	COLUMN(Y0, Y4, Y8)
	VMOVUPD (R10)(AX*1), Y15
	COLUMN(Y1, Y5, Y9)
	VMOVUPD (R11)(AX*1), Y15
	COLUMN(Y2, Y6, Y10)
	VMOVUPD (R12)(AX*1), Y15
	COLUMN(Y3, Y7, Y11)
	ADDQ    $32, AX

test:
	CMPQ AX, CX
	JLT  four
	TOTALS(Y0, Y1, Y2, Y3, 0)
	TOTALS(Y4, Y5, Y6, Y7, 32)
	TOTALS(Y8, Y9, Y10, Y11, 64)
	VZEROUPPER
	RET

// func addToAVX(c *combination, y []float64)
TEXT ·addToAVX(SB), NOSPLIT, $0-32
	MOVQ         c+0(FP), SI
	MOVQ         y_base+8(FP), DI
	MOVQ         y_len+16(FP), CX
	MOVQ         (combination_rows+0)(SI), R8
	MOVQ         (combination_rows+24)(SI), R9
	MOVQ         (combination_rows+48)(SI), R10
	MOVQ         (combination_rows+72)(SI), R11
	VBROADCASTSD (combination_weights+0)(SI), Y0
	VBROADCASTSD (combination_weights+8)(SI), Y1
	VBROADCASTSD (combination_weights+16)(SI), Y2
	VBROADCASTSD (combination_weights+24)(SI), Y3
	XORQ         AX, AX
	LEAQ         -3(CX), DX
	JMP          testFour

four:
	VMULPD      (R8)(AX*8), Y0, Y4
	VFMADD231PD (R9)(AX*8), Y1, Y4
	VFMADD231PD (R10)(AX*8), Y2, Y4
	VFMADD231PD (R11)(AX*8), Y3, Y4
	VADDPD      (DI)(AX*8), Y4, Y4
	VMOVUPD     Y4, (DI)(AX*8)
	ADDQ        $4, AX

testFour:
	CMPQ AX, DX
	JLT  four
	JMP  testOne

one:
	VMULSD      (R8)(AX*8), X0, X4
	VFMADD231SD (R9)(AX*8), X1, X4
	VFMADD231SD (R10)(AX*8), X2, X4
	VFMADD231SD (R11)(AX*8), X3, X4
	VADDSD      (DI)(AX*8), X4, X4
	VMOVSD      X4, (DI)(AX*8)
	INCQ        AX

testOne:
	CMPQ AX, CX
	JLT  one
	VZEROUPPER
	RET

// func dotAVX(x, y []float64) float64
TEXT ·dotAVX(SB), NOSPLIT, $0-56
	MOVQ   x_base+0(FP), SI
	MOVQ   x_len+8(FP), CX
	MOVQ   y_base+24(FP), DI
	VXORPD Y0, Y0, Y0
	XORQ   AX, AX
	LEAQ   -7(CX), DX
	JMP    testEight

eight:
	VMOVUPD (SI)(AX*8), Y1
	VMOVUPD 32(SI)(AX*8), Y2
	VMULPD  (DI)(AX*8), Y1, Y1
	VMULPD  32(DI)(AX*8), Y2, Y2
	VADDPD  Y2, Y1, Y1
	VADDPD  Y1, Y0, Y0
	ADDQ    $8, AX

testEight:
	CMPQ         AX, DX
	JLT          eight
	VEXTRACTF128 $1, Y0, X2
	JMP          testOne

one:
	VMOVSD (SI)(AX*8), X1
	VMULSD (DI)(AX*8), X1, X1
	VADDSD X1, X0, X0
	INCQ   AX

testOne:
	CMPQ    AX, CX
	JLT     one
	VHADDPD X2, X0, X0
	VHADDPD X0, X0, X0
	VMOVSD  X0, ret+48(FP)
	VZEROUPPER
	RET

// func addProductsAVX(sum []float64, scale float64, x, y []float64)
TEXT ·addProductsAVX(SB), NOSPLIT, $0-80
	MOVQ         sum_base+0(FP), DI
	MOVQ         sum_len+8(FP), CX
	VBROADCASTSD scale+24(FP), Y0
	MOVQ         x_base+32(FP), SI
	MOVQ         y_base+56(FP), BX
	XORQ         AX, AX
	LEAQ         -3(CX), DX
	JMP          testFour

four:
	VMULPD  (SI)(AX*8), Y0, Y1
	VMULPD  (BX)(AX*8), Y1, Y1
	VADDPD  (DI)(AX*8), Y1, Y1
	VMOVUPD Y1, (DI)(AX*8)
	ADDQ    $4, AX

testFour:
	CMPQ AX, DX
	JLT  four
	JMP  testOne

one:
	VMULSD (SI)(AX*8), X0, X1
	VMULSD (BX)(AX*8), X1, X1
	VADDSD (DI)(AX*8), X1, X1
	VMOVSD X1, (DI)(AX*8)
	INCQ   AX

testOne:
	CMPQ AX, CX
	JLT  one
	VZEROUPPER
	RET

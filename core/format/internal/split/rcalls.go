package split

import (
	"slices"
	"strconv"
	"strings"

	"github.com/gsas-playground/gsas/core/format/internal/cells"
)

// fromRMatrix reads matrix(c(...), nrow, ncol, byrow, dimnames), which fills column by column unless told otherwise.
func (g *grid) fromRMatrix(l *list) error {
	if err := l.checkArguments("data", "nrow", "ncol", "byrow", "dimnames"); err != nil {
		return err
	}
	var values [3]string
	unnamed := l.texts
	for k, name := range [...]string{"nrow", "ncol", "byrow"} {
		if a := l.argument(name); a != nil {
			values[k] = strings.TrimSuffix(strings.Join(a.texts, ","), "L")
		} else if len(unnamed) > 0 {
			values[k], unnamed = unnamed[0], unnamed[1:]
		}
	}
	data := l.firstArgument()
	rows, columns, ok := shape(len(data.texts), values[0], values[1])
	byRow := cells.OneOf(values[2], "TRUE", "T", "1")
	if !ok || len(data.items)+len(data.named)+len(unnamed) > 0 || len(l.items) > 1 || !byRow && !cells.OneOf(values[2], "FALSE", "F", "0", "") {
		return errorf(l.line, "the %d numbers do not fill a matrix with nrow %.20q, ncol %.20q and byrow %.20q", len(data.texts), values[0], values[1], values[2])
	}
	err := g.fill(l.line, rows, columns, func(i, j int) string {
		if byRow {
			return data.texts[i*columns+j]
		}
		return data.texts[j*rows+i]
	})
	if err != nil {
		return err
	}
	switch names := l.argument("dimnames"); {
	case names == nil:
	case len(names.named) == 2:
		return g.label(l.line, names.named[0].value, names.named[1].value)
	case len(names.items) == 2:
		return g.label(l.line, names.items[0], names.items[1])
	default:
		g.warnf(l.line, "dimnames was passed over, since it does not name both sides")
	}
	return nil
}

// fromStructure reads what dput prints: structure(c(...), dim = c(2L, 3L)), or dim = 2:3.
func (g *grid) fromStructure(l *list) error {
	if err := l.checkArguments("dim", "dimnames"); err != nil {
		return err
	}
	var dim []string
	if a := l.argument("dim"); a != nil {
		dim = strings.Split(strings.Join(a.texts, ":"), ":")
	}
	if len(dim) != 2 || len(l.texts) > 0 {
		return errorf(l.line, "this structure is not a matrix")
	}
	l.texts, l.named = dim, slices.DeleteFunc(l.named, func(a argument) bool { return a.name == "dim" })
	return g.fromRMatrix(l)
}

func shape(count int, nrow, ncol string) (rows, columns int, ok bool) {
	rows, _ = strconv.Atoi(nrow)
	columns, _ = strconv.Atoi(ncol)
	if nrow == "" && columns > 0 {
		rows = count / columns
	} else if ncol == "" && rows > 0 {
		columns = count / rows
	}
	return rows, columns, rows > 0 && columns > 0 && count%rows == 0 && count/rows == columns
}

func (g *grid) fill(line, rows, columns int, cell func(i, j int) string) error {
	texts := make([]string, min(columns, cells.MaxWidth+1))
	for i := range rows {
		for j := range texts {
			texts[j] = cell(i, j)
		}
		if err := g.add(row{Line: line, Cells: texts}); err != nil {
			return err
		}
	}
	return nil
}

// fromBound reads R's rbind and cbind, whose vectors are all named or all not.
func (g *grid) fromBound(l *list) error {
	vectors, names := l.items, &list{}
	for _, a := range l.named {
		vectors, names.texts = append(vectors, a.value), append(names.texts, a.name)
	}
	if len(vectors) == 0 || len(l.texts) > 0 || len(l.items) > 0 && len(l.named) > 0 {
		return errorf(l.line, "%s should hold vectors, all named or none", l.function)
	}
	length := len(vectors[0].texts)
	for _, v := range vectors {
		if len(v.texts) != length || len(v.items)+len(v.named) > 0 {
			return errorf(v.line, "this is not a vector of %d numbers, as the first is", length)
		}
	}
	if l.function == "rbind" {
		if err := g.fill(l.line, len(vectors), length, func(i, j int) string { return vectors[i].texts[j] }); err != nil {
			return err
		}
		return g.label(l.line, names, nil)
	}
	if err := g.fill(l.line, length, len(vectors), func(i, j int) string { return vectors[j].texts[i] }); err != nil {
		return err
	}
	return g.label(l.line, nil, names)
}

//go:build !(module && engine)

package module

// Full is true in every build but that of the page's first module.
const Full = true

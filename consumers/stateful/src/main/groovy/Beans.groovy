// It runs compiled, and as a script, whose classes have no files.
import groovy.beans.Bindable
import groovy.transform.Canonical
import groovy.transform.Immutable
import io.vecbridge.Points

@Bindable
class Marker {
  double x, y
  String name
}

class Walker {
  double x, y
  List<Double> trail = []

  void setX(double v) {
    trail << x
    x = v
  }
}

class Branch {
  double x, y
  Branch parent
  List<Branch> children = []

  void setParent(Branch p) {
    parent = p
    p?.children?.add(this)
  }
}

@Canonical
class Shop {
  String name
  double x, y
}

@Immutable
class Pin {
  String name
  double x, y
}

6.times {
  def heard = []
  def marker = new Marker(x: 3, y: 4, name: 'a')
  marker.addPropertyChangeListener { heard << it }
  def moved = Points.scale(marker, 2)
  assert [moved.x, moved.name, marker.x] == [6d, 'a', 3d]
  moved.y = 1
  assert heard.empty

  def walker = new Walker(x: 3, y: 4)
  assert Points.scale(walker, 2).trail == [0d, 3d]
  assert walker.trail == [0d]

  def root = new Branch()
  def branch = new Branch(x: 3, parent: root)
  def leaf = new Branch(parent: branch)
  def far = Points.scale(branch, 2)
  assert far.x == 6d && far.parent.is(root) && far.children == [leaf]
  assert root.children == [branch] && leaf.parent.is(branch)

  assert Points.scale(new Shop('a', 3, 4), 2) == new Shop('a', 6, 8)
  def pin = new Pin('a', 3, 4)
  assert pin.hashCode() != 0 && pin.toString() == 'Pin(a, 3.0, 4.0)'
  assert Points.scale(pin, 2).hashCode() == new Pin('a', 6, 8).hashCode()
  assert Points.scale(pin, 2).toString() == 'Pin(a, 6.0, 8.0)'
}
println 'groovy'

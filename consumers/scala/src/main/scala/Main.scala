import io.vecbridge.Points

case class Shop(name: String, x: Double, y: Double, tags: List[String] = Nil) {
  val length: Double = math.hypot(x, y)
  lazy val label: String = s"$name at $x"
  var visits: Int = 0
}

class Body(var x: Float, var y: Float, val mass: Option[Double])

trait Normed {
  def x: Double
  def y: Double
  val norm: Double = math.abs(x) + math.abs(y)
}

case class Step(x: Double, y: Double) extends Normed

object Main {
  def main(args: Array[String]): Unit = {
    val shop = Shop("bakery", 3, 4, List("bread"))
    shop.visits = 7
    assert(shop.label == "bakery at 3.0")
    val far = Points.scale(shop, 2)
    assert(far == shop.copy(x = 6, y = 8))
    assert((far.length, far.label, far.visits) == ((10.0, "bakery at 6.0", 7)))
    val body = new Body(1, 2, Some(5))
    assert(Points.add(body, shop).mass == Some(5.0) && body.x == 1)
    Points.negate(body, body)
    assert(body.y == -2)
    assert(Points.convert(shop, classOf[Step]).norm == 7)
    println("scala")
  }
}

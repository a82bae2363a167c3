import io.vecbridge.Accessors
import io.vecbridge.Affine
import io.vecbridge.AxisConvention
import io.vecbridge.Convert
import io.vecbridge.Coordinates
import io.vecbridge.Holds
import io.vecbridge.Layout
import io.vecbridge.Points
import io.vecbridge.Space
import io.vecbridge.index.KdTree
import io.vecbridge.shape.Ball
import io.vecbridge.shape.Box
import io.vecbridge.shape.Polygon
import org.joml.Matrix4d
import org.joml.Vector2d

data class Shop(val name: String, val y: Double, val x: Double, val tags: List<String> = listOf())

data class Cell(var x: Int, var y: Int) {
    var visits = 0
    val label by lazy { "$x, $y" }
}

@ConsistentCopyVisibility
data class Guarded private constructor(val x: Float, val y: Float) {
    companion object {
        @JvmStatic fun of(x: Float, y: Float) = Guarded(x, y)
    }
}

@Coordinates("east", "north")
data class Peg(val north: Double, val east: Double)

@JvmInline value class Id(val value: Long)

data class Ship(val id: Id, val x: Double, val y: Double, private val secret: String, internal val crew: Int) {
    val length = Math.hypot(x, y)
    val isEast get() = x > 0
    var name by kotlin.properties.Delegates.observable("") { _, _, _ -> }
}

class Buoy(val id: Id, val x: Double, val y: Double)

class Blip(val range: Double, val height: Double)

data class Vec(val x: Double = 0.0, val y: Double = 0.0, val z: Double = 0.0)

data class Quat(val w: Double = 1.0, val x: Double = 0.0, val y: Double = 0.0, val z: Double = 0.0)

data class Pose(val orientation: Quat, val scale: Vec, val position: Vec)

class Node(val name: String, var position: Vec = Vec(), var rotation: Quat = Quat())

data class Aabb(val max: Vec, val min: Vec)

data class Sphere(val center: Vec, val radius: Float) {
    val volume by lazy { radius * radius * radius }
}

@Holds(Layout.DEGREES, members = ["heading"])
data class Robot(val heading: Float, val x: Double, val y: Double)

fun conversions() {
    val pose = Convert.to(Matrix4d().translate(1.0, 2.0, 3.0).scale(2.0), Pose::class.java)
    check(pose == Pose(Quat(), Vec(2.0, 2.0, 2.0), Vec(1.0, 2.0, 3.0)))
    val show = Convert.between(Pose::class.java, Matrix4d::class.java).withAxes(AxisConvention.ROS, AxisConvention.OPENGL)
    check(listOf(pose).map(show::apply).single().m30() == -2.0 && show.into(pose, Matrix4d()).m31() == 3.0)
    check(Convert.into(Affine.translation(4.0, 5.0, 6.0), Node("a")).position == Vec(4.0, 5.0, 6.0))
    check(Box.of(Vec(), pose.position).to(Aabb::class.java) == Aabb(max = pose.position, min = Vec()))
    check(Convert.to(Ball.of(Vec(), 2.0), Sphere::class.java).volume == 8f)
    check(Affine.from(Robot(90f, 1.0, 2.0)).to(Robot::class.java) == Robot(90f, 1.0, 2.0))
}

fun main() {
    conversions()
    val shop = Shop("bakery", 4.0, 3.0, listOf("bread"))
    check(Points.distance(shop, Vector2d()) == 5.0)
    check(Points.add(shop, Vector2d(10.0, 20.0)) == shop.copy(x = 13.0, y = 24.0))
    val zoom = Affine.scaling(2.0, 2.0)
    check(zoom.apply(shop) == shop.copy(x = 6.0, y = 8.0) && zoom.apply(shop, Vector2d()).x == 6.0)
    check(zoom.apply(Space.of(Shop::class.java), shop).x == 6.0)
    check(KdTree.of(listOf(shop)).nearest(Vector2d()).get().distance() == 5.0)
    val cell = Cell(1, 2).apply { visits = 7 }
    check(cell.label == "1, 2")
    check(Points.scale(cell, 2.0).let { it == Cell(2, 4) && it.visits == 7 && it.label == "2, 4" })
    val ship = Ship(Id(7), 3.0, 4.0, "gold", 5).apply { name = "Ada" }
    val far = Points.scale(ship, 2.0)
    check(far == ship.copy(x = 6.0, y = 8.0) && far.length == 10.0 && far.name == "Ada")
    far.name = "Bea"
    check(ship.name == "Ada")
    check(Points.negate(Buoy(Id(8), 1.0, 2.0)).let { it.id == Id(8) && it.y == -2.0 })
    check(Points.negate(cell, cell) == Cell(-1, -2))
    check(Points.negate(Guarded.of(1f, 2f)) == Guarded.of(-1f, -2f))
    check(Points.convert(shop, Peg::class.java) == Peg(north = 4.0, east = 3.0))
    check(Polygon.of(listOf(cell, Vector2d(9.0, 0.0), listOf(0, 9))).contains(shop))
    val blips = Space.of(Accessors.of(Blip::range, Blip::height).withFactory { _, c -> Blip(c[0], c[1]) })
    check(blips.create(1.0, 2.0).height == 2.0)
    val crowd = io.vecbridge.index.MovingIndex.of(blips).apply { add(Blip(0.0, 0.0)); add(Blip(3.0, 4.0)) }
    check(crowd.nearest(Blip(0.0, 0.0)) { it.range > 0 }.get().distance == 5.0)
    println("kotlin")
}

package myobench.simulator.head;

import myobench.signals.Draws;

/** A place or a direction in the head: x toward the right ear, y toward the nose, z up. */
public record Point(double x, double y, double z) {
    /** The unit vector so far from the vertex, and so far round from the nose toward the right ear. */
    static Point at(double polarDeg, double azimuthDeg) {
        double polar = Math.toRadians(polarDeg);
        double azimuth = Math.toRadians(azimuthDeg);
        return new Point(Math.sin(polar) * Math.sin(azimuth), Math.sin(polar) * Math.cos(azimuth), Math.cos(polar));
    }

    /** A direction, each as likely as any other. */
    static Point random(Draws draws) {
        return new Point(draws.normal(), draws.normal(), draws.normal()).unit();
    }

    double dot(Point other) {
        return x * other.x + y * other.y + z * other.z;
    }

    Point times(double factor) {
        return new Point(factor * x, factor * y, factor * z);
    }

    Point plus(double factor, Point other) {
        return new Point(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    Point cross(Point other) {
        return new Point(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    Point unit() {
        return times(1 / length());
    }

    /** The angle between two unit vectors, in radians. */
    double angleTo(Point other) {
        return Math.atan2(cross(other).length(), dot(other));
    }
}

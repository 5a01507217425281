"""The formulas of GOST 13576-81, table 1. Lengths are in mm and angles in degrees."""

from math import cos, pi, radians, sin, tan

ALPHA = 60.0


def height_factor(chain_type: int, z: int) -> float:
    """K. Type 1 has none, which is a factor of one.

    >>> height_factor(2, 40), height_factor(2, 41)
    (0.99, 0.995)
    """
    if chain_type == 1:
        return 1.0
    return 0.99 if z <= 40 else 0.995


def pitch_diameter(t: float, z: int, K: float) -> float:
    """d_d = K t / sin(180°/z).

    >>> round(pitch_diameter(10, 25, 1), 2)  # appendix 1, table 1
    79.79
    """
    return K * t / sin(pi / z)


def tip_diameter(t: float, z: int, K: float) -> float:
    """D_e = K t / tan(180°/z).

    >>> round(tip_diameter(10, 25, 0.99), 2)  # appendix 1, table 1
    78.37
    """
    return K * t / tan(pi / z)


def root_diameter(d_d: float, h_2: float, z: int) -> float:
    """D_i = d_d − 2 h_2 / cos(180°/z)."""
    return d_d - 2 * h_2 / cos(pi / z)


def link_angle(z: int) -> float:
    """φ = 360°/z."""
    return 360 / z


def tooth_half_angle(z: int) -> float:
    """γ = 30° − φ."""
    return 30 - link_angle(z)


def space_half_angle(z: int) -> float:
    """β, from 2β = α − φ."""
    return (ALPHA - link_angle(z)) / 2


def measuring_height(t: float, u: float, gamma: float) -> float:
    """y = u sin γ + 0.1 t cos γ.

    >>> round(measuring_height(15.875, 5.95, 15.6), 2)  # appendix 1, table 3, z = 25
    3.13
    """
    return u * sin(radians(gamma)) + 0.1 * t * cos(radians(gamma))


def tooth_thickness(t: float, u: float, gamma: float) -> float:
    """t_y = t − 2 (u cos γ − 0.1 t sin γ).

    >>> round(tooth_thickness(12.7, 4.76, 15.6), 2)  # appendix 1, table 3, z = 25
    4.21
    """
    return t - 2 * (u * cos(radians(gamma)) - 0.1 * t * sin(radians(gamma)))


def flank_edge_distance(t: float, u: float, h_2: float) -> float:
    """T = t + (2u − h_2) / 0.866.

    >>> round(flank_edge_distance(12.7, 4.76, 8.3), 2)  # table 2
    14.11
    """
    return t + (2 * u - h_2) / 0.866

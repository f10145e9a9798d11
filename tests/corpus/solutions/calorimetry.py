"""Synthetic submission: right work, written from the statements alone."""


def hot_iron_into_ice(m_iron, T_iron, c_iron, m_ice, T_ice, latent_heat, c_water):
    C_iron = m_iron * c_iron
    C_water = m_ice * c_water
    Q_melt = m_ice * latent_heat * 1000
    return (C_iron * T_iron + C_water * T_ice - Q_melt) / (C_iron + C_water)


def steam_mixed_with_ice(
    m_steam, T_steam, m_ice, T_ice, c_ice, c_water, c_steam, L_fusion, L_vaporisation,
    T_melt, T_boil,
):  # fmt: skip
    ice_kg = m_ice / 1000
    steam_kg = m_steam / 1000
    needed = ice_kg * (c_ice * (T_melt - T_ice) + L_fusion * 1000 + c_water * (T_boil - T_melt))
    from_cooling = steam_kg * c_steam * (T_steam - T_boil)
    condensed_g = (needed - from_cooling) / L_vaporisation
    return {"steam_condensed": condensed_g, "liquid": m_ice + condensed_g}


def water_to_absorb_oil_fire(
    heat, density, T_water, T_boil, T_steam, c_water, L_vaporisation, cp_steam
):
    per_kg = c_water * (T_boil - T_water) + L_vaporisation * 1000 + cp_steam * (T_steam - T_boil)
    mass = heat / per_kg
    return mass / density * 1000

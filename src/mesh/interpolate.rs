//! The attributes of a vertex that splits an edge.

use super::Part;
use glam::DVec3;

impl Part {
    /// Adds a row to every attribute, half-way between two others.
    pub fn interpolate(&mut self, ends: [u32; 2]) {
        let (sets, mut influences) = (self.skin_sets(), self.influences(ends).into_iter());
        for (_, attribute) in
            self.attributes.iter_mut().enumerate().filter(|(place, _)| !sets.as_flattened().contains(place))
        {
            let mut row: Vec<_> =
                attribute.numbers(ends[0]).zip(attribute.numbers(ends[1])).map(|(a, b)| a.midpoint(b)).collect();
            if attribute.is_direction() && attribute.morphed().is_none() && attribute.width >= 3 {
                let length = |row: u32| libm::sqrt(attribute.numbers(row).take(3).map(|x| x * x).sum());
                let direction =
                    DVec3::from_slice(&row).normalize_or(DVec3::Z) * length(ends[0]).midpoint(length(ends[1]));
                // A tangent's fourth number is a sign.
                row = direction.to_array().into_iter().chain(attribute.numbers(ends[0]).skip(3)).collect();
            }
            row.into_iter().for_each(|value| attribute.push(value));
        }
        for [joints, weights] in sets {
            for _ in 0..self.attributes[joints].width {
                let (joint, weight) = influences.next().unwrap_or_default();
                self.attributes[joints].push(joint);
                self.attributes[weights].push(weight);
            }
        }
    }

    /// The places of `JOINTS_n` and `WEIGHTS_n`.
    fn skin_sets(&self) -> Vec<[usize; 2]> {
        let find =
            |name: String| self.attributes.iter().position(|attribute| attribute.name == name && attribute.width == 4);
        (0..).map_while(|set| Some([find(format!("JOINTS_{set}"))?, find(format!("WEIGHTS_{set}"))?])).collect()
    }

    /// The heaviest joints of both ends, with weights that add up as theirs do.
    fn influences(&self, ends: [u32; 2]) -> Vec<(f64, f64)> {
        let (sets, mut all) = (self.skin_sets(), Vec::<(f64, f64)>::new());
        for (&[joints, weights], end) in sets.iter().flat_map(|set| ends.map(|end| (set, end))) {
            for (joint, weight) in self.attributes[joints].numbers(end).zip(self.attributes[weights].numbers(end)) {
                match all.iter_mut().find(|known| known.0 == joint) {
                    Some(known) => known.1 += weight,
                    None => all.extend((weight > 0.0).then_some((joint, weight))),
                }
            }
        }
        all.sort_by(|a, b| b.1.total_cmp(&a.1));
        all.truncate(4 * sets.len());
        let full = sets.first().and_then(|&[_, weights]| self.attributes[weights].scalar.full());
        let scale = full.unwrap_or(1.0) / all.iter().map(|influence| influence.1).sum::<f64>();
        all.iter_mut()
            .for_each(|(_, weight)| *weight = if full.is_some() { (*weight * scale).floor() } else { *weight * scale });
        let total: f64 = all.iter().map(|influence| influence.1).sum();
        all.iter_mut().take(1).for_each(|heaviest| heaviest.1 += full.unwrap_or(1.0) - total);
        all.retain(|influence| influence.1 > 0.0);
        all
    }
}

//! meshopt and Draco compression, each by its library.

pub const MESHOPT: [&str; 2] = ["EXT_meshopt_compression", "KHR_meshopt_compression"];
pub const DRACO: &str = "KHR_draco_mesh_compression";

pub fn is_one(extension: &str) -> bool {
    extension == DRACO || MESHOPT.contains(&extension)
}

pub use decoders::{draco, meshopt};

#[cfg(not(feature = "decoders"))]
mod decoders {
    use crate::error::{Error, Result};
    use crate::formats::references::References;
    use crate::mesh::Attribute;

    pub fn meshopt(_: &serde_json::Value, _: &[u8], _: &mut References) -> Result<Vec<u8>> {
        Err(Error::Feature("decoders"))
    }

    pub fn draco(_: &[u8], _: &[u64], _: &mut References) -> Result<(Vec<Attribute>, Attribute)> {
        Err(Error::Feature("decoders"))
    }
}

#[cfg(feature = "decoders")]
mod decoders {
    use crate::error::{Error, Result, guarded};
    use crate::formats::gltf::whole;
    use crate::formats::references::References;
    use crate::limits;
    use crate::mesh::{Attribute, Scalar};
    use draco_core::{DataType, DecodeLimits, DecoderBuffer, FaceIndex, MeshDecoder, PointIndex};
    use meshoptimizer_rs::codec::{self, Filter, Mode};

    pub fn meshopt(packing: &serde_json::Value, bytes: &[u8], references: &mut References) -> Result<Vec<u8>> {
        let (count, stride) = (whole(packing, "count", None)?, whole(packing, "byteStride", None)?);
        // The codec packs at most 1,024 bytes into one.
        limits::check(count.saturating_mul(stride), "bytes claimed for meshopt data", 1024 * bytes.len() as u64)?;
        references.spend(count * stride)?;
        let (count, stride, filter) = (count as usize, stride as usize, packing["filter"].as_str().unwrap_or("NONE"));
        let decode = || {
            let (workspace, mode) =
                (&mut Default::default(), Mode::parse(packing["mode"].as_str().unwrap_or_default())?);
            let known = if filter == "COLOR" { Filter::None } else { Filter::parse(filter)? };
            let mut decoded = codec::decode_buffer_view(mode, known, count, stride, bytes, workspace)?;
            if filter == "COLOR" {
                codec::decode_filter_color(&mut decoded, count, stride, workspace)?;
            }
            Ok::<_, meshoptimizer_rs::Error>(decoded)
        };
        guarded("the meshopt decoder", || {
            decode().map_err(|error| Error::Input(format!("its meshopt data is corrupt ({error})")))
        })
    }

    /// The attributes with these ids, and the indices.
    pub fn draco(bytes: &[u8], ids: &[u64], references: &mut References) -> Result<(Vec<Attribute>, Attribute)> {
        guarded("the Draco decoder", || {
            let corrupt = |cause: String| Error::Input(format!("its Draco data is corrupt ({cause})"));
            // A very regular mesh takes a few hundredths of a bit for each triangle.
            let most = limits::TRIANGLES.min(1000 * bytes.len() as u64);
            let limits = DecodeLimits::default()
                .with_max_faces(most)
                .with_max_points(3 * most)
                .with_max_decoded_bytes(limits::UNPACKED_BYTES);
            let mut mesh = draco_core::Mesh::new();
            MeshDecoder::new()
                .decode(&mut DecoderBuffer::new(bytes).with_limits(limits), &mut mesh)
                .map_err(|error| corrupt(error.to_string()))?;
            let mut tables = Vec::new();
            for &id in ids {
                let source = u32::try_from(id)
                    .ok()
                    .and_then(|id| mesh.attribute_by_unique_id(id))
                    .ok_or_else(|| corrupt(format!("no attribute {id}")))?;
                let scalar = match source.data_type() {
                    DataType::Int8 => Scalar::I8,
                    DataType::Uint8 => Scalar::U8,
                    DataType::Int16 => Scalar::I16,
                    DataType::Uint16 => Scalar::U16,
                    DataType::Uint32 => Scalar::U32,
                    DataType::Float32 => Scalar::F32,
                    other => return Err(corrupt(format!("glTF has no type {other:?}"))),
                };
                let mut table = Attribute::new("", usize::from(source.num_components()).clamp(1, 4), scalar);
                let size = table.stride();
                references.spend(mesh.num_points() as u64 * size as u64)?;
                table.bytes.resize(mesh.num_points() * size, 0);
                for (row, point) in table.bytes.chunks_mut(size).zip(0..) {
                    let place = (source.mapped_index(PointIndex(point)).0 as usize)
                        .saturating_mul(source.byte_stride() as usize);
                    source
                        .buffer()
                        .try_read(place, row)
                        .then_some(())
                        .ok_or_else(|| corrupt(format!("attribute {id} is short")))?;
                }
                tables.push(table);
            }
            let corners = (0..mesh.num_faces() as u32).flat_map(|face| mesh.face(FaceIndex(face)));
            Ok((
                tables,
                Attribute {
                    bytes: corners.flat_map(|point| point.0.to_le_bytes()).collect(),
                    ..Attribute::new("", 1, Scalar::U32)
                },
            ))
        })
    }
}

//! The rows of a PLY file, read into one column for each property.

use super::header::{Element, Encoding, Property};
use crate::error::{Error, Result, quoted};
use crate::formats::check_claim;
use crate::formats::scanner::Scanner;
use crate::mesh::{Attribute, Scalar};

pub struct Column {
    /// All values, one in each row of the table.
    pub values: Attribute,
    /// For a list property, each list's length.
    pub lengths: Option<Vec<u32>>,
}

pub struct Body<'a> {
    encoding: Encoding,
    scanner: Scanner<'a>,
    bytes: &'a [u8],
}

impl<'a> Body<'a> {
    pub fn new(encoding: Encoding, scanner: Scanner<'a>) -> Self {
        Self { encoding, bytes: scanner.remaining(), scanner }
    }

    pub fn element(&mut self, element: &Element) -> Result<Vec<Column>> {
        let is_text = self.encoding == Encoding::Ascii;
        let least_size = |p: &Property| if is_text { 2 } else { p.length.unwrap_or(p.scalar).size() };
        let row_size = element.properties.iter().map(least_size).sum();
        let what = format!("{} rows", quoted(&element.name));
        let count = if row_size == 0 { 0 } else { check_claim(element.count, &what, row_size, self.bytes.len())? };

        let column = |p: &Property| Column {
            values: Attribute::new(&p.name, 1, p.scalar),
            lengths: p.length.map(|_| Vec::new()),
        };
        let mut columns: Vec<_> = element.properties.iter().map(column).collect();
        for row in 0..count {
            let read = self.row(&element.properties, &mut columns);
            read.map_err(|error| {
                if is_text { error } else { Error::at(format!("{} row {row}", quoted(&element.name)), error) }
            })?;
        }
        Ok(columns)
    }

    /// Rows beyond the header's counts would be lost without a word.
    pub fn finish(mut self) -> Result<()> {
        if self.encoding == Encoding::Ascii && self.scanner.has_more() {
            return Err(self.scanner.error("the file has more rows than its header claims"));
        }
        if self.encoding != Encoding::Ascii && self.bytes.iter().any(|byte| !byte.is_ascii_whitespace() && *byte != 0) {
            return Err(Error::Input(format!("{} bytes follow the rows that the header claims", self.bytes.len())));
        }
        Ok(())
    }

    fn row(&mut self, properties: &[Property], columns: &mut [Column]) -> Result<()> {
        let is_text = self.encoding == Encoding::Ascii;
        if is_text {
            self.scanner.has_more();
        }
        for (property, column) in properties.iter().zip(columns) {
            let mut count = 1;
            if let (Some(scalar), Some(lengths)) = (property.length, &mut column.lengths) {
                count = self.length(scalar)?;
                lengths.push(count);
            }
            self.values(count, &mut column.values)?;
        }
        if is_text { self.scanner.end_line() } else { Ok(()) }
    }

    fn length(&mut self, scalar: Scalar) -> Result<u32> {
        if self.encoding == Encoding::Ascii {
            return Ok(self.scanner.count()?.try_into().unwrap_or(u32::MAX));
        }
        let bytes = &mut [0; 8][..scalar.size()];
        bytes.copy_from_slice(self.take(scalar.size() as u64)?);
        if self.encoding == Encoding::BigEndian {
            bytes.reverse();
        }
        let length = scalar.read(bytes);
        if length >= 0.0 { Ok(length as u32) } else { Err(Error::Input(format!("a list cannot have length {length}"))) }
    }

    fn values(&mut self, count: u32, into: &mut Attribute) -> Result<()> {
        let size = into.scalar.size();
        match self.encoding {
            Encoding::LittleEndian => into.bytes.extend_from_slice(self.take(u64::from(count) * size as u64)?),
            Encoding::BigEndian => {
                into.bytes.extend(self.take(u64::from(count) * size as u64)?.chunks(size).flat_map(|n| n.iter().rev()))
            }
            Encoding::Ascii => {
                for _ in 0..count {
                    into.push(self.scanner.number_of(into.scalar)?);
                }
            }
        }
        Ok(())
    }

    fn take(&mut self, size: u64) -> Result<&'a [u8]> {
        let taken = usize::try_from(size).ok().and_then(|size| self.bytes.split_off(..size));
        taken.ok_or_else(|| Error::Input("the file ends here; it is truncated".into()))
    }
}

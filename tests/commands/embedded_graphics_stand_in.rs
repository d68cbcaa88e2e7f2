//! Stands in for the few items of embedded-graphics 0.8 that the recipe and its test use.
pub mod pixelcolor {
    #[derive(Clone, Copy, PartialEq)]
    pub enum BinaryColor {
        Off,
        On,
    }
}

pub mod prelude {
    pub struct Point {
        pub x: i32,
        pub y: i32,
    }

    impl Point {
        pub const fn zero() -> Self {
            Point { x: 0, y: 0 }
        }
    }

    pub struct Size(u32, u32);

    impl Size {
        pub const fn new(width: u32, height: u32) -> Self {
            Size(width, height)
        }
    }

    pub struct Pixel<C>(pub Point, pub C);

    pub trait OriginDimensions {
        fn size(&self) -> Size;
    }

    pub trait DrawTarget: OriginDimensions {
        type Color;
        type Error;
        fn draw_iter<I: IntoIterator<Item = Pixel<Self::Color>>>(&mut self, pixels: I) -> Result<(), Self::Error>;
    }

    pub trait Drawable {
        type Color;
        fn draw<D: DrawTarget<Color = Self::Color>>(&self, target: &mut D) -> Result<(), D::Error>;
    }
}

pub mod image {
    use crate::{pixelcolor::BinaryColor, prelude::*};
    use std::marker::PhantomData;

    pub struct ImageRaw<'a, C>(&'a [u8], u32, PhantomData<C>);

    impl<'a, C> ImageRaw<'a, C> {
        pub const fn new(data: &'a [u8], width: u32) -> Self {
            ImageRaw(data, width, PhantomData)
        }
    }

    pub struct Image<'a, T>(&'a T, Point);

    impl<'a, T> Image<'a, T> {
        pub const fn new(image: &'a T, corner: Point) -> Self {
            Image(image, corner)
        }
    }

    impl Drawable for Image<'_, ImageRaw<'_, BinaryColor>> {
        type Color = BinaryColor;

        /// Each row starts a new byte, and bit 7 is at the left.
        fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
            let Image(&ImageRaw(data, width, _), corner) = self;
            for (y, row) in data.chunks_exact((width as usize + 7) / 8).enumerate() {
                target.draw_iter((0..width as usize).map(|x| {
                    let colour = [BinaryColor::Off, BinaryColor::On][usize::from(row[x / 8] >> (7 - x % 8) & 1)];
                    Pixel(Point { x: corner.x + x as i32, y: corner.y + y as i32 }, colour)
                }))?;
            }
            Ok(())
        }
    }
}

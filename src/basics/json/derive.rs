//! One definition gives a type its JSON form and its TypeScript declaration.

/// Makes a struct the input of a calculation, or a part of one.
macro_rules! request {
    ($(#[doc = $doc:literal])* $vis:vis struct $name:ident {
        $($(#[doc = $field_doc:literal])* $field_vis:vis $field:ident: $type:ty,)*
    }) => {
        $(#[doc = $doc])*
        #[derive(Debug, Clone, PartialEq)]
        #[non_exhaustive]
        $vis struct $name {
            $($(#[doc = $field_doc])* $field_vis $field: $type,)*
        }

        impl TryFrom<serde_json::Value> for $name {
            type Error = $crate::basics::CalcError;

            /// Reads the object that the JavaScript function takes. Fails on the first wrong or unknown field.
            fn try_from(json: serde_json::Value) -> $crate::basics::Result<Self> {
                $crate::basics::json::Read::read(&json)
            }
        }

        impl $crate::basics::json::Request for $name {
            const FIELDS: &str = concat!($(stringify!($field), " "),*);
        }

        impl $crate::basics::json::Read for $name {
            #[inline(never)]
            fn read(json: &serde_json::Value) -> $crate::basics::Result<Self> {
                let names = <Self as $crate::basics::json::Request>::FIELDS;
                let mut fields = $crate::basics::json::Fields::of(json, names);
                let request = Self { $($field: fields.read_next(),)* };
                fields.finish().map(|()| request)
            }

            fn stand_in() -> Self {
                Self { $($field: $crate::basics::json::Read::stand_in(),)* }
            }
        }

        typescript_interface!($name [$($doc)*] $(
            $field [$($field_doc)*] $type, <$type as $crate::basics::json::Read>::absent().is_some();
        )*);
    };
}

/// Makes a struct the result of a calculation, or a part of one.
macro_rules! output {
    ($(#[doc = $doc:literal])* pub struct $name:ident {
        $($(#[doc = $field_doc:literal])* pub $field:ident: $type:ty,)*
    }) => {
        $(#[doc = $doc])*
        #[derive(Debug, Clone, PartialEq)]
        #[non_exhaustive]
        pub struct $name {
            $($(#[doc = $field_doc])* pub $field: $type,)*
        }

        impl From<&$name> for serde_json::Value {
            /// The object that the JavaScript function returns.
            fn from(result: &$name) -> Self {
                $crate::basics::json::Write::write(result)
            }
        }

        impl $crate::basics::json::Write for $name {
            fn write(&self) -> serde_json::Value {
                $crate::basics::json::write_object(concat!($(stringify!($field), " "),*), &[$(&self.$field),*])
            }
        }

        typescript_interface!($name [$($doc)*] $($field [$($field_doc)*] $type, false;)*);
    };
}

macro_rules! typescript_interface {
    ($name:ident [$($doc:literal)*] $($field:ident [$($field_doc:literal)*] $type:ty, $optional:expr;)*) => {
        #[cfg(test)]
        impl $crate::basics::json::typescript::Typed for $name {
            fn typescript(all: &mut $crate::basics::json::typescript::Declarations) -> String {
                let members = [$(all.member::<$type>(stringify!($field), &[$($field_doc),*], $optional)),*];
                all.interface(stringify!($name), &[$($doc),*], &members)
            }
        }
    };
}

/// Gives a type the TypeScript type written out here.
macro_rules! typescript_as {
    ($type:ty, $typescript:expr) => {
        #[cfg(test)]
        impl $crate::basics::json::typescript::Typed for $type {
            fn typescript(_: &mut $crate::basics::json::typescript::Declarations) -> String {
                $typescript.to_owned()
            }
        }
    };
}

/// Reads and writes a type as the text of its `FromStr` and `Display`.
macro_rules! json_as_text {
    ($type:ty, $stand_in:expr) => {
        impl $crate::basics::json::Read for $type {
            fn stand_in() -> Self {
                $stand_in
            }

            fn read(json: &serde_json::Value) -> $crate::basics::Result<Self> {
                $crate::basics::json::as_text(json)?.parse()
            }
        }

        impl $crate::basics::json::Write for $type {
            fn write(&self) -> serde_json::Value {
                self.to_string().into()
            }
        }

        typescript_as!($type, "string");
    };
}

/// Defines an enum whose variants have fixed names in JSON, and optionally an English message each.
macro_rules! choice {
    ($(#[doc = $doc:literal])* $vis:vis enum $name:ident { $($variant:ident = $code:literal: $message:literal,)+ }) => {
        choice! { $(#[doc = $doc])* $vis enum $name { $(#[doc = $message] $variant = $code),+ } }

        impl $name {
            /// The English message, with `{0}` where the detail goes.
            pub(crate) fn template(self) -> &'static str {
                [$($message),+][self as usize]
            }
        }
    };
    ($(#[doc = $doc:literal])* $vis:vis enum $name:ident {
        $($(#[doc = $variant_doc:literal])* $variant:ident = $code:literal),+ $(,)?
    }) => {
        $(#[doc = $doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        $vis enum $name { $($(#[doc = $variant_doc])* $variant),+ }

        impl $name {
            pub(crate) const ALL: &[Self] = &[$(Self::$variant),+];
            const CODES: &[&str] = &[$($code),+];

            /// Its stable name in JSON.
            $vis fn code(self) -> &'static str {
                Self::CODES[self as usize]
            }
        }

        impl $crate::basics::json::Read for $name {
            fn stand_in() -> Self {
                Self::ALL[0]
            }

            fn read(json: &serde_json::Value) -> $crate::basics::Result<Self> {
                let text = $crate::basics::json::as_text(json)?;
                $crate::basics::text::position_among(text, Self::CODES).map(|index| Self::ALL[index])
            }
        }

        impl $crate::basics::json::Write for $name {
            fn write(&self) -> serde_json::Value {
                self.code().into()
            }
        }

        #[cfg(test)]
        impl $crate::basics::json::typescript::Typed for $name {
            fn typescript(all: &mut $crate::basics::json::typescript::Declarations) -> String {
                all.union(stringify!($name), &[$($doc),*], Self::CODES)
            }
        }
    };
}

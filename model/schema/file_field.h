#pragma once

#include "model/schema/field.h"

namespace sheetsmith {

/// Its value describes a file that the world stores: `name`, `sha256`, `size`, `mediaType`, and for an image `width`
/// and `height`. The field holds that against its rules; model/world/stored_files.h holds it against the content.
class FileField final : public Field
{
public:
    using Field::Field;
    bool fits(const Json& value) const override { return value.isObject(); }
    bool acceptsKey(const QString&) const override { return false; }
    Json fromText(const QString& text) const override;

protected:
    Json emptyValue() const override { return nullptr; }
    Json cleanValue(const Json& value, Check& check) const override;

private:
    QString brokenFileRule(const Json& file) const;
};

inline bool isFileField(const Field& field)
{
    return field.typeName() == u"FileField";
}

/// Whether a value has the form of a File's, whichever field holds it.
bool isFileValue(const Json& value);

/// The last part of a path, without what any common file system forbids or gives a meaning. Never empty.
QString plainFileName(const QString& name);

/// The bytes that a `maxsize` stands for: 2048, or "2K". Negative if it is no size.
double bytesOfSize(const Json& size);
/// The entries of a `filetype`, which may be a single one.
QStringList fileTypesOf(const Json& rule);
/// "1.5 MB", in powers of 1,024.
QString sizeInWords(double bytes);

} // namespace sheetsmith

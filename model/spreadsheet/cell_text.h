#pragma once

#include "model/document/document_schema.h"
#include "model/document/edit.h"

#include <optional>

/// A field's value as the text of a spreadsheet's cell, and back. Guarding and quoting are left to delimited.h.
namespace sheetsmith {

/// Choices go by their keys, yes and no as true and false, and a list as "a, b". What would not read back from that
/// is JSON. Null and an absent value are empty.
QString cellText(const Json& value, QChar decimalSign = u'.');

/// What is known of where cells come from.
struct CellOrigin {
    /// '.' or ','. While it is null, "1.234" is refused as ambiguous.
    QChar decimalSign = {};
    /// The file may have been saved in Windows-1252, which lacks most characters.
    bool mayLackCharacters = false;
    /// The subtype's schema in other languages, whose labels of choices count too.
    QList<SchemaPtr> translations = {};
};

/// Reads choices by key or label, yes and no in the application's languages, and lists with commas, semicolons or
/// lines between the entries. An empty cell is what the field has for nothing: "", null, no or an empty list.
/// The value is not cleaned yet.
Result<Json> cellValue(const DocumentSchema& schema, const FieldNode& node, const QString& text,
                       const CellOrigin& origin = {});

/// Nothing if the cell still says what the document holds, or what an absent value stands for, whatever a spreadsheet
/// did to its spelling. An error names the field.
Result<std::optional<Edit>> cellEdit(const DocumentSchema& schema, const Json& document, const Path& path,
                                     const QString& text, const CellOrigin& origin = {});

} // namespace sheetsmith

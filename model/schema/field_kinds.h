#pragma once

#include "model/schema/field.h"

namespace sheetsmith {

/// One value of a field definition's "type".
struct FieldKind {
    /// What a definition of this kind has inside it.
    enum class Content { Nothing, Fields, Variants, Element };

    QString name;
    FieldPtr (*make)(FieldParts parts);
    Json defaults;
    /// Besides those that every kind has.
    QStringList options = {};
    Content content = Content::Nothing;
};

const QList<FieldKind>& fieldKinds();
const FieldKind* findFieldKind(const QString& name);
/// The options that every kind has.
const QStringList& commonOptions();

/// Sapling's `values` and `default` are other names for `choices` and `initial`.
QString foundrysNameOf(const QString& option);
bool hasOption(const FieldKind& kind, const QString& option);
/// Why a kind cannot have this option with this value; empty if it can.
QString optionComplaint(const FieldKind& kind, const QString& option, const Json& value);

} // namespace sheetsmith

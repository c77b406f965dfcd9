#pragma once

#include <QString>

/// Keeps secrets through a merge; private to model/html.
namespace sheetsmith::html {

/// The blocks inside a new secret.
QString concealed(const QString& html);

/// Text that one side hid comes back with a copy that the other side moved or changed. It is then shown more often
/// than that side's typing explains, and the blocks that show it become secrets.
QString withoutLeaks(const QString& merged, const QString& base, const QString& hider, const QString& other);

} // namespace sheetsmith::html

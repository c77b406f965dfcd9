#pragma once

#include <QStringList>

namespace sheetsmith {

/// The languages that the application's own text comes in.
QStringList applicationLanguages();

/// Switches the application's own text, Qt's, and the default locale. Other languages get English text.
void setApplicationLanguage(const QString& code);
/// What that was last given; at first "en". Safe on any thread.
QString applicationLanguage();

} // namespace sheetsmith

#pragma once

#include "model/base/result.h"

#include <QList>

class QWidget;

namespace sheetsmith::ui {

/// `what` says what did not happen: "The world could not be opened."
void showError(QWidget* parent, const QString& what, const Error& error);

/// What a job did, with all that it could not do and all that it has to tell.
void showReport(QWidget* parent, const QString& title, const QString& summary, const QList<Error>& failures,
                const QList<Error>& notices);

} // namespace sheetsmith::ui

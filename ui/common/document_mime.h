#pragma once

#include "model/document/uuid.h"

class QMimeData;

namespace sheetsmith::ui {

/// What is dragged when documents are. The caller owns it.
QMimeData* documentsToMime(const QList<Uuid>& uuids);
QList<Uuid> documentsFromMime(const QMimeData* mime);
QString documentMimeType();

} // namespace sheetsmith::ui

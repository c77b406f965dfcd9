#pragma once

#include "model/exchange/export.h"
#include "model/world/stored_files.h"

/// The contents of the File fields of Foundry's documents. Foundry has no place for them, so an export puts them beside
/// the pack, as it does for a collection. Every failure calls fail().
namespace sheetsmith {

class ExportJournal;

/// For the documents that an export has added or changed.
void stageAttachments(const World& world, const QList<ExportChange>& changes, ExportJournal& journal);
/// Stores those that lie beside the pack's folder or database.
void bringAttachments(Writer& writer, const QString& repository, const QList<FileUse>& files);

} // namespace sheetsmith

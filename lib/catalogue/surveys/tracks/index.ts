export { addTracks, type AddedTracks, type TrackFile, type TrackOrigin } from './add';
export { removeImportedTracks } from './remove';

/** What one of the forum's or PHP's limits lets through, and what to tell of a larger file. */
export interface SizeLimit {
	bytes: number;
	refusal: string;
}

/** Images and attached files each add one, if this member may upload them. */
export interface UploadKind {
	id: string;
	order: number;
	label: string;
	/** For the file picker. */
	accept: string;
	limit: SizeLimit;
	/** Whether the file is surely of this kind. */
	takes: ( file: File ) => boolean;
	/** Uploads the file, and gives the HTML that shows it in a post. */
	upload: ( file: File, transfer: Transfer ) => Promise< string >;
}

export interface Transfer {
	signal: AbortSignal;
	/** From 0 to 1. */
	onProgress: ( share: number ) => void;
}

export const uploadKinds: UploadKind[] = [];

export function addUploadKind( kind: UploadKind ): void {
	uploadKinds.push( kind );
	uploadKinds.sort( ( a, b ) => a.order - b.order );
}

/** A file that no kind takes goes to the one whose refusal says most about it. */
export function kindOf( file: File, picked?: UploadKind ): UploadKind {
	const likeliest = uploadKinds.at(
		file.type.startsWith( 'image/' ) ? 0 : -1
	)!;

	return (
		uploadKinds.find( ( { takes } ) => takes( file ) ) ??
		picked ??
		likeliest
	);
}

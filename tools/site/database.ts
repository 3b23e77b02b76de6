/** Where a site keeps its data. */
export interface Database {
	/** For wp-config.php. */
	constants: Record< string, string >;
	/** Puts what it needs into a site's wp-content. */
	prepare?: ( contentDir: string ) => void;
	/** Remembers the present rows, and returns a function that brings them back. */
	snapshot: () => Promise< () => Promise< void > >;
}

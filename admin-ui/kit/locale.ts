/** The admin's language, as `Intl` takes it. */
export function locale(): string | undefined {
	try {
		return Intl.getCanonicalLocales( document.documentElement.lang )[ 0 ];
	} catch {
		// WordPress has locales that are no language tag, such as pt-PT-ao90.
		return document.documentElement.lang.split( '-' )[ 0 ] || undefined;
	}
}

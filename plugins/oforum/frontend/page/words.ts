/** Translation for what a guest loads, which cannot afford `@wordpress/i18n`. The build finds messages by the name `__`. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Translation tools want the domain in each call.
export function __( text: string, domain: 'oforum' ): string {
	const translation = window.oforumBoot.translations[ text ];

	return ( Array.isArray( translation ) && translation[ 0 ] ) || text;
}

/** Fills in `%s`, or `%1$s` and `%2$s`. */
export const sprintf = ( format: string, ...values: string[] ): string =>
	format.replace(
		/%(?:(\d)\$)?s/g,
		( _, place = 1 ) => values[ place - 1 ] ?? ''
	);

/** WordPress has locales that are no language tag, such as pt-PT-ao90. */
export const pageLocale = (): string | undefined =>
	/^[a-z]{2,3}(-[A-Z]{2})?/.exec( document.documentElement.lang )?.[ 0 ];

import type { LocaleData } from '@wordpress/i18n';

declare global {
	/** A feature adds fields of its own, here and in the PHP filter `of_script_data`. */
	interface ForumBoot {
		restRoot: string;
		richText: boolean;
		markdown: boolean;
		/** The owner's colour, or empty for the theme's. */
		accent: string;
		/** Whether OMobile is there to send pushes. */
		push?: boolean;
		/** Where the public copies of uploads are, which may be on a CDN. Missing for a guest. */
		publicUploads?: string;
		translations: LocaleData;
		/** The page's locale, on a site with several. */
		language: string | null;
	}

	interface Window {
		OF: {
			ajaxUrl: string;
			restUrl: string;
			nonce: string;
			ajaxNonce: string;
			loggedIn: 0 | 1;
			userId: number;
			loginUrl: string;
			forumUrl: string;
			perPage: number;
		};
		OF_emojis: string[];
		/** @internal */
		oforumLastClick?: EventTarget;
		/** @internal */
		oforumBoot: ForumBoot;
	}
}

/** Has the forum's routes answer in the page's language, with links that stay in it. */
export function languageHeader(): Record< string, string > {
	const { language } = window.oforumBoot;

	return language ? { 'X-OForum-Language': language } : {};
}

/** The sign-in page, set to come back here. */
export function loginUrl(): string {
	const url = new URL( window.OF.loginUrl, window.location.href );
	url.searchParams.set( 'redirect_to', window.location.href );

	return url.href;
}

/** For the type check only: what the script's dependencies and wp_localize_script() put on `window`. */
import type apiFetch from '@wordpress/api-fetch';
import type { Hooks } from '@wordpress/hooks';
import type { I18n } from '@wordpress/i18n';

export interface Globals {
	wp: { apiFetch: typeof apiFetch; hooks: Hooks; i18n: I18n };
	/** Each badge's name, by its slug. */
	forumBadges: Record< string, string >;
}

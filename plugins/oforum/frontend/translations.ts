/** Imported by whatever translates a text, before it does so. */
import { setLocaleData } from '@wordpress/i18n';

setLocaleData( window.oforumBoot.translations, 'oforum' );

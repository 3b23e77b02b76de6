<?php

declare( strict_types=1 );

namespace OForum\Polylang;

use OForum\Languages\Languages;
use OForum\Pages\CurrentScreen;
use OForum\Permalinks\ForumPage;
use OForum\Permalinks\RewriteRules;
use OForum\Permalinks\Urls;

/**
 * Polylang takes a room for the forum page, and a thread for a post without a language.
 *
 * @internal
 */
final class Visits {
	public function __construct(
		private CurrentScreen $current,
		private ForumPage $forum,
		private RewriteRules $rules,
		private Urls $urls,
		private Languages $languages,
	) {}

	/** Where addresses name no language, Polylang asks once the address has been read. */
	public static function language_of_address( mixed $theirs ): mixed {
		$page_id = did_action( 'wp' ) ? (int) get_query_var( RewriteRules::PAGE ) : 0;

		return PageLanguages::of_page( $page_id ) ?? $theirs;
	}

	/** Adds the language to an address that lacks it. Polylang would lead to the forum page, or to a 404. */
	public static function own_address(): string|false {
		$is_reading = in_array( $_SERVER['REQUEST_METHOD'] ?? '', array( 'GET', 'HEAD' ), true );

		return $is_reading ? PageLanguages::add_language( pll_get_requested_url(), (int) get_query_var( RewriteRules::PAGE ) ) : false;
	}

	public function note(): void {
		// Pages can be made translations of each other in ways that fire no hook.
		$this->rules->renew_if_stale();

		if ( is_user_logged_in() && $this->forum->translations() ) {
			Languages::remember( get_current_user_id(), $this->languages->current() );
		}
	}

	/** For the language switcher and `hreflang`. */
	public function same_place( mixed $theirs, \PLL_Language $language ): mixed {
		$url    = $this->current->screen?->url;
		$locale = $language->locale;

		return $url && isset( $this->forum->translations()[ $locale ] ) ? $this->urls->translate( $url, $locale ) : $theirs;
	}
}

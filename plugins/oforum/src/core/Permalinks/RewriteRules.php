<?php

declare( strict_types=1 );

namespace OForum\Permalinks;

use WP_Post;

/**
 * The rules that read the addresses below the forum's page, and below each translation of it.
 *
 * @internal
 */
final class RewriteRules {
	/** The query var that names the page which an address stands under. */
	public const PAGE = 'of_under';

	public function __construct( private ForumPage $page, private Urls $urls ) {}

	/**
	 * Added only while core makes its rules, so that other requests need not look the page up.
	 *
	 * @param array<string, string> $rules
	 * @return array<string, string>
	 */
	public function add( array $rules ): array {
		return $this->ours() + $rules;
	}

	public static function is_page( mixed $post_id ): bool {
		return 'page' === get_post_type( $post_id );
	}

	/** When the forum page, one above it or a translation has moved, core makes new rules on the next request. */
	public function renew_if_stale(): void {
		$this->urls->forget();
		$stored  = get_option( 'rewrite_rules' );
		$is_ours = static fn( mixed $query ): bool => is_string( $query ) && str_contains( $query, '?' . self::PAGE . '=' );
		if ( ! is_array( $stored ) || ! $stored ) {
			return;
		}
		$stored = array_filter( $stored, $is_ours );
		$wanted = $this->ours();

		if ( array_diff_assoc( $stored, $wanted ) || array_diff_assoc( $wanted, $stored ) ) {
			delete_option( 'rewrite_rules' );
		}
	}

	/** @return array<string, string> */
	private function ours(): array {
		$original = $this->page->post();
		$rules    = array();
		foreach ( $this->page->translations() as $translation ) {
			$rules += self::under( self::path_of( $translation ), $translation );
		}

		// Without a language too, for the links that were shared before the site had languages.
		return $original ? $rules + self::under( (string) get_page_uri( $original ), $original ) : array();
	}

	/** As WordPress matches it: without the site's own path. */
	private static function path_of( WP_Post $page ): string {
		$home = (string) wp_parse_url( (string) get_option( 'home' ), PHP_URL_PATH );
		$path = substr( (string) wp_parse_url( Urls::root_of( $page ), PHP_URL_PATH ), strlen( rtrim( $home, '/' ) ) );

		return (string) preg_replace( '#^/(index\.php/)?#', '', $path );
	}

	/** @return array<string, string> */
	private static function under( string $path, WP_Post $page ): array {
		$prefix = preg_quote( rawurldecode( $path ), '#' ) . '/';
		$paged  = '(?:/page/([0-9]+))?/?$';
		$query  = 'index.php?' . self::PAGE . "={$page->ID}&";

		return array(
			"{$prefix}page/([0-9]+)/?$"        => "{$query}page_id={$page->ID}&" . 'of_page=$matches[1]',
			"{$prefix}thread/([^/]+){$paged}"  => $query . 'of_thread=$matches[1]&of_page=$matches[2]',
			"{$prefix}profile/([^/]+){$paged}" => $query . 'of_profile=$matches[1]&of_page=$matches[2]',
			"{$prefix}tag/([^/]+){$paged}"     => $query . 'of_tag=$matches[1]&of_page=$matches[2]',
			"{$prefix}search{$paged}"          => $query . 'of_search=1&of_page=$matches[1]',
			"{$prefix}([^/]+)/feed/?$"         => $query . 'of_room=$matches[1]&of_feed=1',
			"{$prefix}([^/]+){$paged}"         => $query . 'of_room=$matches[1]&of_page=$matches[2]',
		);
	}
}

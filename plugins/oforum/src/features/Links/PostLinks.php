<?php

declare( strict_types=1 );

namespace OForum\Links;

use OForum\Access\Viewer;
use OForum\Levels\Trust;
use OForum\Lookup\ThreadStore;
use OForum\Permalinks\Urls;
use OForum\Posting\Submission;
use OForum\Runtime\Settings;
use OForum\Runtime\TransactionStore;
use OForum\Tables\PostLinksTable;

/**
 * Notes which links of a post are to get a preview, as it is saved. Nothing is fetched in that request.
 *
 * @internal
 */
final class PostLinks {
	public const MAX_CARDS   = 5;
	public const MAX_THREADS = 20;

	public function __construct(
		private PostLinksTable $table,
		private Previews $previews,
		private ThreadStore $threads,
		private Trust $trust,
		private Urls $urls,
		private Settings $settings,
	) {}

	public function note( int $post_id, Submission $post ): void {
		if ( $post->post_id ) {
			$this->table->delete( compact( 'post_id' ) );
		}
		$links = BareLinks::in( $post->content );
		// A moderator who edits a newcomer's post does not vouch for its links.
		if ( ! $links || ! $this->is_trusted( (int) get_post_field( 'post_author', $post_id ) ) ) {
			return;
		}
		$to_threads = array_filter( array_keys( $links ), fn( string $url ): bool => $this->is_thread( $url ) );
		$to_others  = $this->settings->get( 'of_link_previews_enabled' ) ? array_diff( array_keys( array_filter( $links ) ), $to_threads ) : array();

		foreach ( array_slice( $to_threads, 0, self::MAX_THREADS ) as $url ) {
			$thread_id = $this->thread_id( $url, $post->writer );
			if ( $thread_id ) {
				$this->table->insert_if_new( compact( 'post_id', 'thread_id' ) + array( 'url_hash' => BareLinks::hash( $url ) ) );
			}
		}
		foreach ( array_slice( $to_others, 0, self::MAX_CARDS ) as $url ) {
			$this->table->insert_if_new( compact( 'post_id' ) + array( 'url_hash' => BareLinks::hash( $url ) ) );
			TransactionStore::after_commit( fn() => $this->previews->want( $url, $post->writer->id ) );
		}
	}

	private function is_trusted( int $author_id ): bool {
		return Viewer::of( $author_id )->is_moderator || ( $author_id && $this->trust->level_for( $this->trust->own_post_count( $author_id ) ) > 0 );
	}

	private function is_thread( string $url ): bool {
		$url = set_url_scheme( $url, (string) wp_parse_url( home_url(), PHP_URL_SCHEME ) );

		return str_starts_with( $url, home_url( '/' ) ) && $this->urls->is_thread( $url );
	}

	private function thread_id( string $url, Viewer $writer ): int {
		$has_slug = preg_match( '~^[^#]*(?:/thread/|[?&]of_thread=)([^/?&#]+)~', $url, $found );

		return $has_slug ? $this->threads->with_slug( sanitize_title_for_query( $found[1] ), $writer )->id ?? 0 : 0;
	}
}

<?php

declare( strict_types=1 );

namespace OForum\Import;

use OForum\Access\Viewer;
use OForum\Lookup\ReplyStore;
use OForum\Lookup\ThreadStore;
use OForum\Members\Directory;
use OForum\Members\Username;
use OForum\Permalinks\ForumPage;
use OForum\Permalinks\Urls;
use OForum\Runtime\Failure;
use OForum\Runtime\Uncacheable;
use OForum\Tags\TagList;

/**
 * Leads an imported forum's addresses to ours, for those who may see what is there.
 *
 * @internal
 */
final class OldAddresses {
	public function __construct(
		private LedgerStore $ledger,
		private AddressStore $store,
		private ThreadStore $threads,
		private ReplyStore $replies,
		private Urls $urls,
		private Directory $directory,
		private ForumPage $forum,
		private Sources $sources,
	) {}

	/** The option must be autoloaded: the hook looks for it there. */
	public function enable( string $source ): void {
		$by_source = array( $source => $this->sources->named( $source )->address_settings() );

		update_option( OldAddressSigns::OPTION, $by_source + (array) get_option( OldAddressSigns::OPTION, array() ), true );
	}

	public function redirect(): void {
		global $wp;

		if ( ! in_array( sanitize_key( $_SERVER['REQUEST_METHOD'] ?? '' ), array( 'get', 'head' ), true ) ) {
			return;
		}
		try {
			// phpcs:ignore WordPress.Security.NonceVerification.Recommended -- Only looked up.
			$url = $this->find( (string) $wp->request, array_filter( wp_unslash( $_GET ), 'is_string' ) );
		} catch ( Failure $failure ) {
			wp_die( esc_html( $failure->getMessage() ), '', 503 );
		}

		// Both forums may use one address.
		$here = esc_url_raw( wp_unslash( $_SERVER['REQUEST_URI'] ?? '' ) );
		if ( null === $url || 0 === strcasecmp( wp_make_link_relative( explode( '#', $url )[0] ), $here ) ) {
			return;
		}
		// What a member is told, or a guest who has the password, must not reach others through a cache.
		if ( is_user_logged_in() || $this->forum->has_password() ) {
			nocache_headers();
			Uncacheable::mark();
		}
		if ( wp_safe_redirect( $url, 301, 'OForum' ) ) {
			exit;
		}
	}

	/** @param array<string, string> $query */
	public function find( string $path, array $query ): ?string {
		foreach ( (array) get_option( OldAddressSigns::OPTION, array() ) as $source => $settings ) {
			$address = $this->sources->named( $source )->address( $path, $query, $settings );
			$url     = match ( $address?->kind ) {
				null => null,
				'index' => $this->urls->forum(),
				'search' => add_query_arg( 'q', rawurlencode( (string) $address->name ), $this->urls->search() ),
				'user' => $this->profile( $address->name, Viewer::current() ),
				default => $this->imported( $source, $address, Viewer::current() ),
			};
			if ( $url ) {
				return $url;
			}
		}

		return null;
	}

	private function profile( int|string $name, Viewer $viewer ): ?string {
		$user = is_int( $name ) ? get_userdata( $name ) : $this->directory->find_profile( $name, $viewer );

		return $user && $this->directory->has_profile( $user->ID, $viewer ) ? $this->urls->profile( Username::of( $user ) ) : null;
	}

	private function imported( string $source, Address $address, Viewer $viewer ): ?string {
		foreach ( $this->ledger->named( $source, $address ) as $row ) {
			$room = $viewer->rooms[ $row['post_id'] ] ?? null;
			$url  = match ( $row['kind'] ) {
				'tag' => $this->tag( TagList::slug( $row['name'] ), $viewer ),
				'forum' => $room ? ( $address->is_feed ? $this->urls->feed( $room->slug ) : $this->urls->room( $room->slug ) ) : null,
				default => $this->post( (int) $row['post_id'], $address->offset, $viewer ),
			};
			if ( $url ) {
				return $url;
			}
		}

		return null;
	}

	private function tag( string $slug, Viewer $viewer ): ?string {
		return $this->store->has_tag( $slug, $viewer ) ? $this->urls->tag( $slug ) : null;
	}

	private function post( int $id, int $offset, Viewer $viewer ): ?string {
		$reply  = $this->replies->find( $id );
		$thread = $this->threads->find( $reply->thread_id ?? $id );
		if ( ! $thread || ! ( $reply ? $viewer->sees_reply( $reply, $thread ) : $viewer->sees_thread( $thread ) ) ) {
			return null;
		}
		// Our pages have another length, so a later page leads to the reply that opened it.
		$first = $offset && ! $reply ? $this->store->reply_at( $id, $offset ) : 0;

		return (string) get_permalink( $first ? $first : $id );
	}
}

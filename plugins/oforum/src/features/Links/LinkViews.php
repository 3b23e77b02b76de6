<?php

declare( strict_types=1 );

namespace OForum\Links;

use OForum\Access\Viewer;
use OForum\Lookup\ThreadStore;
use OForum\Runtime\Settings;
use OForum\Storage\Posts;
use OForum\Storage\Reply;
use OForum\Storage\Thread;

/**
 * Adds the previews to posts. A thread's title is read each time, for this reader. Posts without a bare link cost no query.
 *
 * @internal
 */
final class LinkViews {
	public function __construct( private LinkStore $store, private ThreadStore $threads, private Settings $settings ) {}

	/**
	 * @param array<int, array<string, mixed>> $views
	 * @param array<int, Thread|Reply>         $posts
	 * @return array<int, array<string, mixed>>
	 */
	public function add_to_posts( array $views, array $posts, Viewer $viewer ): array {
		$links = array();
		foreach ( $views as $id => $view ) {
			$views[ $id ]['link_previews'] = array();
			$links[ $id ]                  = array_keys( BareLinks::in( $view['content'] ) );
		}
		$links = array_filter( $links );
		$rows  = $links ? $this->store->of_posts( array_keys( $links ) ) : array();
		if ( ! $rows ) {
			return $views;
		}

		$threads = $this->seen_threads( array_map( 'intval', array_column( $rows, 'thread_id' ) ), $viewer );
		$noted   = array();
		foreach ( $rows as $row ) {
			$noted[ $row['post_id'] ][ $row['url_hash'] ] = $row;
		}
		foreach ( $links as $id => $urls ) {
			foreach ( $urls as $url ) {
				$row     = $noted[ $id ][ BareLinks::hash( $url ) ] ?? null;
				$preview = $row ? ( $row['thread_id'] ? $threads[ $row['thread_id'] ] ?? null : $this->of_other_site( $url, $row ) ) : null;
				if ( $preview ) {
					$views[ $id ]['link_previews'][] = compact( 'url' ) + $preview;
				}
			}
		}

		return $views;
	}

	/**
	 * @param list<int> $ids
	 * @return array<int, array<string, mixed>>
	 */
	private function seen_threads( array $ids, Viewer $viewer ): array {
		$seen = array_filter( $this->threads->many( array_unique( array_filter( $ids ) ), $viewer ), array( $viewer, 'sees_thread' ) );
		Posts::many( array_keys( $seen ), false );

		return array_map(
			static fn( Thread $thread ): array => array(
				'type'        => 'thread',
				'title'       => Posts::title( $thread->id ),
				'description' => '',
				'source'      => $viewer->rooms[ $thread->room_id ]->name,
				'image'       => null,
				'player'      => null,
			),
			$seen
		);
	}

	/**
	 * The source is the host itself, since a page can claim any name.
	 *
	 * @param array<string, mixed> $row
	 * @return array<string, mixed>|null
	 */
	private function of_other_site( string $url, array $row ): ?array {
		if ( '' === (string) $row['title'] || ! $this->settings->get( 'of_link_previews_enabled' ) ) {
			return null;
		}
		$player = array(
			'url'    => $row['player_url'],
			'height' => $row['player_height'] ? (int) $row['player_height'] : null,
		);

		return array(
			'type'        => $player['url'] ? 'player' : 'card',
			'title'       => $row['title'],
			'description' => $row['description'],
			'source'      => preg_replace( '/^www\./', '', strtolower( (string) wp_parse_url( $url, PHP_URL_HOST ) ) ),
			'image'       => $row['image_key'] ? ThumbnailServer::url( $row['image_key'] ) : null,
			'player'      => $player['url'] ? $player : null,
		);
	}
}

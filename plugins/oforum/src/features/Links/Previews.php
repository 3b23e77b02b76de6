<?php

declare( strict_types=1 );

namespace OForum\Links;

use OForum\Runtime\Deadline;
use OForum\Runtime\Queue\Tasks;
use OForum\Runtime\RateLimitStore;
use OForum\Runtime\Settings;
use OForum\Runtime\Time;
use OForum\Tables\LinkPreviewsTable;

/**
 * Keeps one preview for each address, and fetches it in the background.
 *
 * @internal
 */
final class Previews {
	public const TRIES = 3;

	/** How many addresses one member can have the server fetch. */
	public const FETCHES_A_DAY = 100;

	/** An older preview is fetched anew when its address is posted again. */
	private const FRESH_SECONDS = WEEK_IN_SECONDS;

	public function __construct(
		private LinkPreviewsTable $table,
		private LinkStore $store,
		private Lookup $lookup,
		private StaleLinks $stale,
		private Tasks $tasks,
		private RateLimitStore $limits,
		private Settings $settings,
	) {}

	public function want( string $url, int $member_id ): void {
		$address = array( 'url_hash' => BareLinks::hash( $url ) );
		$known   = $this->table->find( $address );
		// A page that gave nothing may have been published since.
		$lasts    = $known && '' === $known['title'] ? HOUR_IN_SECONDS : self::FRESH_SECONDS;
		$is_fresh = $known && $known['wanted_at'] > Time::sql( time() - $lasts );
		if ( $is_fresh || $this->limits->take( "links:{$member_id}", self::FETCHES_A_DAY, DAY_IN_SECONDS ) ) {
			return;
		}

		$wanted = array(
			'tries_left' => self::TRIES,
			'wanted_at'  => Time::sql(),
		);
		if ( ! $this->table->insert_if_new( compact( 'url' ) + $address + $wanted + ( new Preview() )->to_row() ) ) {
			$this->table->update( $wanted, $address );
		}
		$this->tasks->queue( 'link_preview', $this->table->find( $address )['id'] ?? 0 );
	}

	/** The task. A site that is down is no fault of this one, so it does not fail: tend() tries again. */
	public function fetch( int $id ): void {
		$row = $this->table->find( compact( 'id' ) );
		if ( ! $row || ! $row['tries_left'] || ! $this->settings->get( 'of_link_previews_enabled' ) ) {
			return;
		}
		// Counted first, in case the page is one that ends the process.
		$this->table->update( array( 'tries_left' => $row['tries_left'] - 1 ), compact( 'id' ) );

		$preview = $this->lookup->of( $row['url'] );
		if ( $preview ) {
			$this->table->update( $preview->to_row() + array( 'tries_left' => 0 ), compact( 'id' ) );
			$this->stale->of_address( $row['url_hash'] );
		}
	}

	public function tend( Deadline $deadline ): void {
		while ( $this->store->delete_some_unused() && ! $deadline->passed() ) {
			continue;
		}
		foreach ( $this->settings->get( 'of_link_previews_enabled' ) ? $this->store->unanswered() : array() as $id ) {
			$this->tasks->queue( 'link_preview', $id );
		}
	}
}

<?php

declare( strict_types=1 );

namespace OMobile\Crashes;

use OMobile\Audit\Change;
use OMobile\Runtime\Deadline;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Settings;
use OMobile\Runtime\Time;
use OMobile\Tables\CrashDaysTable;
use OMobile\Tables\CrashesTable;
use OMobile\Tables\CrashReportsTable;

/**
 * What an owner does with a group.
 *
 * @internal
 * @phpstan-import-type CrashShape from \OMobile\Runtime\Shapes
 */
final class Crashes {
	private const PRUNE_BATCH = 50;

	private const VERBS = array(
		'open'     => 'reopened',
		'resolved' => 'resolved',
		'ignored'  => 'ignored',
	);

	public function __construct(
		private CrashStore $store,
		private CrashesTable $groups,
		private CrashReportsTable $reports,
		private CrashDaysTable $days,
		private Settings $settings,
	) {}

	/** @return CrashShape */
	public function get( int $id ): array {
		return $this->groups->find( compact( 'id' ) )
			?? throw new Failure( 'omobile_not_found', __( 'There is no such crash. It may have been deleted.', 'omobile' ), 404 );
	}

	/** @return CrashShape */
	public function update( int $id, ?string $status, ?string $github_issue_url ): array {
		$before  = $this->get( $id );
		$url     = null === $github_issue_url ? $before['github_issue_url'] : self::issue_url( $github_issue_url );
		$columns = array( 'github_issue_url' => $url );
		$verb    = 'updated';
		if ( null !== $status && $status !== $before['status'] ) {
			$verb     = self::VERBS[ $status ];
			$columns += array(
				'status'       => $status,
				'resolved_at'  => 'resolved' === $status ? Time::sql() : null,
				'regressed_at' => null,
			);
		}
		$this->groups->update( $columns, compact( 'id' ) );

		$after = $this->get( $id );
		if ( self::audited( $before ) !== self::audited( $after ) ) {
			Change::did( 'crash', $verb, $id, self::audited( $before ), self::audited( $after ) );
		}

		return $after;
	}

	public function delete( int $id ): void {
		$before = $this->get( $id );
		$this->remove( $id );
		Change::made( 'crash', $id, self::audited( $before ), null );
	}

	/** Reports that there is no time for are seen nowhere, and go when they are pruned. */
	public function remove( int $id ): void {
		$this->reports->delete_in_batches( array( 'crash_id' => $id ), new Deadline() );
		$this->days->delete( array( 'crash_id' => $id ) );
		$this->groups->delete( compact( 'id' ) );
	}

	public function prune( Deadline $deadline ): void {
		$this->reports->prune( $deadline );

		$group_days = $this->settings->get( 'omobile_crash_group_days' );
		while ( $group_days && ! $deadline->passed() ) {
			$ids = $this->store->ids_unseen_since( time() - $group_days * DAY_IN_SECONDS, self::PRUNE_BATCH );
			if ( ! $ids ) {
				return;
			}
			array_map( array( $this, 'remove' ), $ids );
		}
	}

	/** Takes a link, with or without its scheme, or GitHub's short form: `owner/repo#12`. */
	private static function issue_url( string $text ): string {
		$url = (string) preg_replace( '~^([\w-]+/[\w.-]+)#(\d+)$~D', 'https://github.com/$1/issues/$2', $text );
		$url = (string) preg_replace( '~^(?=(?:www\.)?github\.com/)~i', 'https://', $url );
		if ( '' !== $url && ( strlen( $url ) > 500 || ! preg_match( '~^https?://[^\s/]+/\S+$~Di', $url ) ) ) {
			throw Failure::invalid( 'github_issue_url', __( 'github_issue_url must be a link such as https://github.com/owner/repo/issues/12.', 'omobile' ) );
		}

		return $url;
	}

	/**
	 * Without the message, which may be personal.
	 *
	 * @param CrashShape $crash
	 * @return array<string, mixed>
	 */
	private static function audited( array $crash ): array {
		return wp_array_slice_assoc( $crash, array( 'error_type', 'location', 'status', 'github_issue_url' ) );
	}
}

<?php

declare( strict_types=1 );

namespace OMobile\Telemetry;

use OMobile\Calendar\Calendar;
use OMobile\Runtime\Db;
use OMobile\Runtime\Time;

// phpcs:disable WordPress.DB.PreparedSQL -- All that is put into these statements is prepared, escaped or a number.

/** @internal */
final class SessionStore {
	public function find( string $install_id, string $session_id ): ?Session {
		global $wpdb;

		return $this->select( $wpdb->prepare( 'install_id = %s AND session_id = %s', $install_id, $session_id ) )[0] ?? null;
	}

	/** The install's last session to have started by then. */
	public function latest( string $install_id, int $at ): ?Session {
		global $wpdb;

		$started = $wpdb->prepare( 'install_id = %s AND started_at <= %s', $install_id, Time::sql( $at ) );

		return $this->select( "{$started} ORDER BY started_at DESC, id DESC LIMIT 1" )[0] ?? null;
	}

	/** @return list<Session> */
	public function silent( int $since, int $limit ): array {
		global $wpdb;

		return $this->select( $wpdb->prepare( 'status = %s AND last_active_at < %s LIMIT %d', Session::OPEN, Time::sql( $since ), $limit ) );
	}

	/** False if another request made or changed the session since it was read. */
	public function save( Session $session ): bool {
		global $wpdb;

		if ( ! $session->id ) {
			return 1 === $this->add( array( $session ) );
		}

		$columns = array( 'revision' => $session->revision + 1 ) + self::columns( $session );
		$unmoved = array(
			'id'       => $session->id,
			'revision' => $session->revision,
		);

		return 1 === Db::write( static fn() => $wpdb->update( $wpdb->omobile_sessions, $columns, $unmoved ) );
	}

	/**
	 * @param list<Session> $sessions At least one.
	 * @return int How many were new.
	 */
	public function add( array $sessions ): int {
		global $wpdb;

		return Db::write( static fn() => $wpdb->query( "INSERT IGNORE INTO {$wpdb->omobile_sessions} " . self::rows( $sessions ) ) );
	}

	/**
	 * One that had timed out opens again, to be closed at its new last event.
	 *
	 * @param array<string, int> $last_active By session id.
	 */
	public function note_activity( Source $source, array $last_active ): void {
		global $wpdb;

		// Parallel requests that lock rows in one order cannot deadlock.
		ksort( $last_active );
		$sessions = array_map( static fn( string $id, int $at ): Session => new Session( $source, $id, $at ), array_keys( $last_active ), $last_active );
		if ( $sessions ) {
			$rows    = self::rows( $sessions );
			$changes = $wpdb->prepare(
				'last_active_at = GREATEST(last_active_at, VALUES(last_active_at)),
				status = CASE WHEN status = %s THEN %s ELSE status END, revision = revision + 1',
				Session::TIMED_OUT,
				Session::OPEN
			);
			Db::write( static fn() => $wpdb->query( "INSERT INTO {$wpdb->omobile_sessions} {$rows} ON DUPLICATE KEY UPDATE {$changes}" ) );
		}
	}

	/** @param list<Session> $sessions */
	private static function rows( array $sessions ): string {
		global $wpdb;

		$quote   = static fn( int|string|null $value ): string => null === $value ? 'NULL' : $wpdb->prepare( '%s', $value );
		$columns = array();
		$rows    = array();
		foreach ( $sessions as $session ) {
			$columns = self::columns( $session ) + array( 'created_at' => Time::sql( Calendar::now() ) );
			$rows[]  = implode( ', ', array_map( $quote, $columns ) );
		}

		return '(' . implode( ', ', array_keys( $columns ) ) . ') VALUES (' . implode( '), (', $rows ) . ')';
	}

	/** @return array<string, int|string|null> */
	private static function columns( Session $session ): array {
		return array(
			'install_id'     => $session->source->install_id,
			'session_id'     => $session->session_id,
			'user_id'        => $session->source->user_id,
			'platform'       => $session->source->platform,
			'app_version'    => $session->source->app_version,
			'is_demo'        => (int) $session->source->is_demo,
			'date'           => $session->date,
			'status'         => $session->status,
			'started_at'     => null === $session->started_at ? null : Time::sql( $session->started_at ),
			'last_active_at' => Time::sql( $session->last_active_at ),
			'ended_at'       => null === $session->ended_at ? null : Time::sql( $session->ended_at ),
			'seconds'        => $session->seconds(),
			'crashed'        => (int) $session->crashed,
			'rolled_up'      => 0,
		);
	}

	/** @return list<Session> */
	private function select( string $condition ): array {
		global $wpdb;

		$rows = Db::rows( $wpdb->get_results( "SELECT * FROM {$wpdb->omobile_sessions} WHERE {$condition}", ARRAY_A ) );

		return array_map( array( self::class, 'session' ), $rows );
	}

	/** @param array<string, mixed> $row */
	private static function session( array $row ): Session {
		$source  = new Source( $row['install_id'], (int) $row['user_id'], $row['platform'], $row['app_version'], (bool) $row['is_demo'] );
		$session = new Session( $source, $row['session_id'], Time::timestamp( $row['last_active_at'] ) );

		$session->id         = (int) $row['id'];
		$session->revision   = (int) $row['revision'];
		$session->status     = $row['status'];
		$session->date       = $row['date'];
		$session->started_at = null === $row['started_at'] ? null : Time::timestamp( $row['started_at'] );
		$session->ended_at   = null === $row['ended_at'] ? null : Time::timestamp( $row['ended_at'] );
		$session->crashed    = (bool) $row['crashed'];

		return $session;
	}
}

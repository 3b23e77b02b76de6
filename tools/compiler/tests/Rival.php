<?php

namespace Testing;

/** A second connection that gets the site's into a real deadlock, and wins it. */
final class Rival {
	private $connection;

	/**
	 * Just before the first query that matches, it takes a lock that this query needs. Once the query waits for it,
	 * it asks for a lock that the site holds.
	 */
	public function __construct( private $pattern, private $takes, private $then_wants ) {
		add_filter( 'query', array( $this, 'step_in' ) );
	}

	public function step_in( $sql ) {
		global $wpdb;

		if ( $this->connection || ! preg_match( $this->pattern, $sql ) ) {
			return $sql;
		}
		// phpcs:ignore WordPress.DB.RestrictedFunctions -- $wpdb cannot send a query without waiting for it.
		$this->connection = mysqli_connect( 'localhost', DB_USER, DB_PASSWORD, DB_NAME, 0, $wpdb->parse_db_host( DB_HOST )[2] );
		$this->connection->query( 'START TRANSACTION' );
		// The server undoes whichever transaction has written less.
		$this->connection->query( "INSERT INTO {$wpdb->commentmeta} (meta_key) SELECT 'ballast' FROM seq_1_to_500" );
		$this->connection->query( $this->takes );
		$this->connection->query(
			"BEGIN NOT ATOMIC
				DECLARE patience INT DEFAULT 1000;
				WHILE patience > 0 AND 0 = (SELECT variable_value FROM information_schema.global_status WHERE variable_name = 'INNODB_ROW_LOCK_CURRENT_WAITS') DO
					DO SLEEP(0.005);
					SET patience = patience - 1;
				END WHILE;
				{$this->then_wants};
				ROLLBACK;
			END",
			MYSQLI_ASYNC
		);

		return $sql;
	}

	/** How many deadlocks the server has had. */
	public static function deadlocks() {
		global $wpdb;

		return (int) $wpdb->get_var( "SHOW GLOBAL STATUS LIKE 'Innodb_deadlocks'", 1 );
	}

	public function leave() {
		$this->connection?->reap_async_query();
		$this->connection?->close();
	}
}

<?php
/**
 * The search form with its filters, and a page of results.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;

$of_form = $args['form'];
$of_mark = array( 'mark' => array() );

$of_is_narrowed = array_filter( array_diff_key( $of_form, array_flip( array( 'q', 'thread_id' ) ) ) );
?>
<div class="of-top">
	<?php
	OF_Template::part( 'breadcrumbs', $args );
	OF_Template::action( 'of_navigation' );
	if ( $args['account'] ) {
		OF_Template::part( 'account', $args['account'] );
	}
	?>
</div>
<h1 class="of-title"><?php esc_html_e( 'Search', 'oforum' ); ?></h1>
<form class="of-filters" role="search" action="<?php echo esc_url( OF_Template::search_url() ); ?>">
	<?php OF_Template::part( 'search-address' ); ?>
	<?php if ( $args['all_threads_url'] ) : ?>
		<input type="hidden" name="thread_id" value="<?php echo esc_attr( $of_form['thread_id'] ); ?>">
	<?php endif; ?>
	<div class="of-filters__words">
		<input
			class="of-input"
			type="search"
			name="q"
			maxlength="200"
			value="<?php echo esc_textarea( $of_form['q'] ); ?>"
			aria-label="<?php esc_attr_e( 'Words to find', 'oforum' ); ?>"
			placeholder="<?php esc_attr_e( 'Words to find', 'oforum' ); ?>"
		>
		<button class="of-button of-button--primary"><?php esc_html_e( 'Search', 'oforum' ); ?></button>
	</div>
	<details class="of-filters__more" <?php echo $of_is_narrowed ? 'open' : ''; ?>>
		<summary><?php esc_html_e( 'Filters', 'oforum' ); ?></summary>
		<div>
			<label><?php esc_html_e( 'Room', 'oforum' ); ?>
				<select class="of-input" name="room_id">
					<option value=""><?php esc_html_e( 'All rooms', 'oforum' ); ?></option>
					<?php foreach ( $args['rooms'] as $of_room ) : ?>
						<option value="<?php echo esc_attr( $of_room['id'] ); ?>" <?php selected( $of_room['id'], $of_form['room_id'] ); ?>>
							<?php echo esc_textarea( $of_room['name'] ); ?>
						</option>
					<?php endforeach; ?>
				</select>
			</label>
			<label><?php esc_html_e( 'Type', 'oforum' ); ?>
				<select class="of-input" name="thread_type">
					<option value=""><?php esc_html_e( 'All types', 'oforum' ); ?></option>
					<?php foreach ( OF_Template::thread_types() as $of_type => $of_label ) : ?>
						<option value="<?php echo esc_attr( $of_type ); ?>" <?php selected( $of_type, $of_form['thread_type'] ); ?>>
							<?php echo esc_html( $of_label ); ?>
						</option>
					<?php endforeach; ?>
				</select>
			</label>
			<label>
				<?php esc_html_e( 'Author', 'oforum' ); ?>
				<input
					class="of-input"
					type="text"
					name="member"
					value="<?php echo esc_textarea( $of_form['member'] ); ?>"
					placeholder="<?php esc_attr_e( '@username', 'oforum' ); ?>"
					autocapitalize="off"
				>
			</label>
			<label>
				<?php esc_html_e( 'From', 'oforum' ); ?>
				<input class="of-input" type="date" name="date_from" value="<?php echo esc_attr( $of_form['date_from'] ); ?>">
			</label>
			<label>
				<?php esc_html_e( 'Until', 'oforum' ); ?>
				<input class="of-input" type="date" name="date_to" value="<?php echo esc_attr( $of_form['date_to'] ); ?>">
			</label>
		</div>
	</details>
</form>
<?php if ( $args['all_threads_url'] ) : ?>
	<p class="of-note of-note--scope">
		<?php esc_html_e( 'This searches one thread.', 'oforum' ); ?>
		<a href="<?php echo esc_url( $args['all_threads_url'] ); ?>"><?php esc_html_e( 'Search all threads', 'oforum' ); ?></a>
	</p>
<?php endif; ?>
<?php if ( $args['error'] ) : ?>
	<p class="of-error" role="alert"><?php echo esc_textarea( $args['error'] ); ?></p>
<?php elseif ( $args['results'] ) : ?>
	<p class="of-meta">
		<?php
		/* translators: %s: a number. */
		echo esc_html( sprintf( _n( '%s result', '%s results', $args['total'], 'oforum' ), number_format_i18n( $args['total'] ) ) );
		?>
	</p>
	<?php foreach ( $args['results'] as $of_result ) : ?>
		<article class="of-result">
			<h2><a href="<?php echo esc_url( $of_result['url'] ); ?>" dir="auto"><?php echo wp_kses( $of_result['title'], $of_mark ); ?></a></h2>
			<p dir="auto"><?php echo wp_kses( $of_result['excerpt'], $of_mark ); ?></p>
			<p class="of-meta">
				<span><bdi><?php echo esc_textarea( $of_result['author'] ); ?></bdi></span>
				<span><bdi><?php echo esc_textarea( $of_result['room'] ); ?></bdi></span>
				<?php OF_Template::time( $of_result['date'] ); ?>
			</p>
			<?php if ( $of_result['others_url'] ) : ?>
				<a class="of-result__others" href="<?php echo esc_url( $of_result['others_url'] ); ?>">
					<?php
					/* translators: %s: a number. */
					$of_others = _n( '%s more match in this thread', '%s more matches in this thread', $of_result['other_matches'], 'oforum' );
					echo esc_html( sprintf( $of_others, number_format_i18n( $of_result['other_matches'] ) ) );
					?>
				</a>
			<?php endif; ?>
		</article>
	<?php endforeach; ?>
	<?php OF_Template::part( 'paging', $args ); ?>
<?php elseif ( '' !== $of_form['q'] ) : ?>
	<div class="of-empty">
		<?php OF_Template::icon( 'search' ); ?><p><?php esc_html_e( 'Nothing matches. Try fewer words or fewer filters.', 'oforum' ); ?></p>
	</div>
<?php endif; ?>

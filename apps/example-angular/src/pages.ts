import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink, RouterOutlet } from '@angular/router';
import { injectPublisher, injectTopic, TopicPipe } from '@nidana/angular';
import { DISHES, shares, voted, votes } from './topics';

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <main class="container">
      <nav>
        <ul>
          <li><strong>Lunch poll</strong></li>
        </ul>
        <ul>
          <li><a routerLink="/">Vote</a></li>
          <li>
            <a routerLink="/results">Results ({{ count() }})</a>
          </li>
        </ul>
      </nav>
      <article>
        <router-outlet />
        <footer><small>The keys 1, 2 and 3 vote too.</small></footer>
      </article>
    </main>
  `,
})
export class App {
  protected readonly count = injectTopic(votes, (cast) => cast.length);
}

@Component({
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h2>What's for lunch?</h2>
    <div class="grid">
      @for (dish of dishes; track dish) {
        <button (click)="vote(dish)">{{ dish }}</button>
      }
    </div>
  `,
})
export class VotePage {
  protected readonly dishes = DISHES;
  protected readonly vote = injectPublisher(voted);
}

@Component({
  imports: [TopicPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (share of shares | topic; track share.dish) {
      <label
        >{{ share.dish }}: {{ share.percent }}% <progress max="100" [value]="share.percent"></progress
      ></label>
    }
  `,
})
export class ResultsPage {
  protected readonly shares = shares;
}
